// Parses the source of a class or a function with Acorn, which the build makes a module of the engine.
import { type AnyNode, type ObjectExpression, type Options, parseExpressionAt, type Property } from 'acorn'

/** The source is a piece of a module or a script, so what depends on its surroundings is not checked. */
const OPTIONS: Options = {
  ecmaVersion: 'latest',
  checkPrivateFields: false,
  allowSuperOutsideMethod: true,
  allowImportExportEverywhere: true,
}

const trees = new Map<string, AnyNode>()

function parseAnew(source: string): AnyNode {
  try {
    return parseExpressionAt(`(${source}\n)`, 0, OPTIONS)
  } catch {
    // The source of a method, such as `get id() {…}`, is no expression until it is put in an object.
    return ((parseExpressionAt(`({${source}\n})`, 0, OPTIONS) as ObjectExpression).properties[0] as Property).value
  }
}

/** The syntax tree of a class, a function or a method. It throws on any other source, such as that of native code. */
export function parse(source: string): AnyNode {
  return trees.get(source) ?? trees.set(source, parseAnew(source)).get(source)!
}

export const isNative = (source: string): boolean => /\{\s*\[native code\]\s*\}$/.test(source.slice(-40))
