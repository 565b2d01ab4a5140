// Parses the source of a class or a function with Acorn. The engine holds Acorn as a string, which is compiled when the
// first class needs it: as code it would slow down every test file, and as a file it could not be read under mock-fs.
import type { AnyNode, ObjectExpression, Options, parseExpressionAt, Property } from 'acorn'
import { withNode } from '../../../base/node.js'
import { ACORN } from './acorn.generated.js'

/** The source is a piece of a module or a script, so what depends on its surroundings is not checked. */
const OPTIONS: Options = {
  ecmaVersion: 'latest',
  checkPrivateFields: false,
  allowSuperOutsideMethod: true,
  allowImportExportEverywhere: true,
}

let parser: typeof parseExpressionAt | undefined
const trees = new Map<string, AnyNode>()

/** Node's `vm` is tried first, because it also works where `eval` is forbidden. */
function compileParser(): typeof parseExpressionAt {
  const compiled: unknown = withNode((load) => load('node:vm').runInThisContext(ACORN) as unknown)
  return (compiled ?? (globalThis.eval(ACORN) as unknown)) as typeof parseExpressionAt
}

function parseAnew(source: string): AnyNode {
  parser ??= compileParser()
  try {
    return parser(`(${source}\n)`, 0, OPTIONS)
  } catch {
    // The source of a method, such as `get id() {…}`, is no expression until it is put in an object.
    return ((parser(`({${source}\n})`, 0, OPTIONS) as ObjectExpression).properties[0] as Property).value
  }
}

/** The syntax tree of a class, a function or a method. It throws on any other source, such as that of native code. */
export function parse(source: string): AnyNode {
  return trees.get(source) ?? trees.set(source, parseAnew(source)).get(source)!
}

export const isNative = (source: string): boolean => /\{\s*\[native code\]\s*\}$/.test(source.slice(-40))
