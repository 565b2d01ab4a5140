// Reads one source file: its assertions, its tests, and where a stack frame may point.
import type { NodePath } from '@babel/traverse'
import type { CallExpression, File } from '@babel/types'
import { lastName, memberName, outermost, parseFile, traverse, unwrapped } from '../../common/syntax.js'
import type { DeclaredTest, WrittenAssertion } from '../assertion.js'
import { DeclaredTests } from './declared-tests.js'
import { operandAt } from './operands.js'
import { isInLoop, routesTo, unawaitedCallAround } from './routes.js'
import { cannotPass, deniesItsParameter, isExpectedToThrow } from './unreachable.js'

const MAX_SOURCE = 160

/** A run of characters, from `start` up to `end`. It belongs to an assertion, or to some other call. */
export interface Span {
  readonly start: number
  readonly end: number
  readonly assertion?: WrittenAssertion
}

export interface SourceFile {
  readonly assertions: readonly WrittenAssertion[]
  readonly tests: readonly DeclaredTest[]
  /** Where a stack frame may point: into an assertion, or at another call. A later span outranks an earlier one. */
  readonly spans: readonly Span[]
}

/** The module that a variable is imported or required from. It is `global` if the name is not declared. */
function originOf(name: string, { scope }: NodePath): string {
  const binding = scope.getBinding(name)
  // A parameter is the `expect` of a test's context.
  if (!binding || binding.kind === 'param') return binding ? 'vitest' : 'global'
  const { node, parent } = binding.path
  if (parent.type === 'ImportDeclaration') return parent.source.value
  // A test in a source file takes its `expect` from `import.meta.vitest`.
  if (node.type === 'VariableDeclarator' && node.init && memberName(node.init) === 'vitest') return 'vitest'
  const [source] = node.type === 'VariableDeclarator' && node.init?.type === 'CallExpression' ? node.init.arguments : []
  return source?.type === 'StringLiteral' ? source.value : 'local'
}

/** The name that a variable has in its module: `expect` for `import { expect as check }`, or for the like with `require`. */
function importedName(name: string, { scope }: NodePath): string | undefined {
  const node = scope.getBinding(name)?.path.node
  if (node?.type === 'ImportSpecifier') return lastName(node.imported)
  const fields = node?.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern' ? node.id.properties : []
  const field = fields.find((one) => one.type === 'ObjectProperty' && lastName(one.value) === name)
  return field?.type === 'ObjectProperty' ? lastName(field.key) : name
}

/** Where the `expect` of this call comes from, if the call begins an assertion. */
function starterOf(call: NodePath<CallExpression>): string | undefined {
  let callee = unwrapped(call.node.callee)
  if (callee.type === 'MemberExpression' && /^(soft|poll)$/.test(memberName(callee) ?? '')) callee = callee.object
  if (callee.type === 'MemberExpression')
    return memberName(callee) === 'expect' && callee.object.type === 'Identifier' && call.node.arguments.length === 1
      ? `${callee.object.name}.expect`
      : undefined
  if (callee.type !== 'Identifier') return undefined
  const name = importedName(callee.name, call)
  if (!/^(expect|should|the)$/.test(name ?? '')) return undefined
  const origin = originOf(callee.name, call)
  return name === 'expect' || origin.startsWith('expect-grappa') ? origin : undefined
}

/** The lines that an `expect-grappa-ignore` comment silences: its own, or the next one if it stands alone. */
function ignoredLines({ comments }: File, text: string): Set<number> {
  const marks = (comments ?? []).filter(({ value }) => /^[\s*]*expect-grappa-ignore(?![\w-])/.test(value))
  return new Set(
    marks.map(({ loc, start }) => loc!.end.line + Number(text.slice(start! - loc!.start.column, start).trim() === '')),
  )
}

export function readSource(path: string, text: string): SourceFile {
  const file = parseFile(path, text)
  const [tests, ignored] = [new DeclaredTests(), ignoredLines(file, text)]
  const assertions: WrittenAssertion[] = []
  const [calls, wholes, ends]: [Span[], Span[], Span[]] = [[], [], []]

  function addAssertion(first: NodePath<CallExpression>, origin: string): void {
    const operandsOf = (call: NodePath<CallExpression>) => {
      const args = call.get('arguments')
      const spread = args.findIndex((arg) => arg.isSpreadElement())
      return args.slice(0, spread === -1 ? undefined : spread).map((arg) => operandAt(arg, text))
    }
    const [words, called]: [string[], WrittenAssertion['calls'][number][]] = [[], []]
    let last = outermost(first)
    for (; last.key === 'object' || last.key === 'callee'; last = outermost(last.parentPath!)) {
      const next = last.parentPath!
      const word = memberName(next.node)
      if (word !== undefined && /^(then|catch|finally)$/.test(word)) break
      if (next.isCallExpression()) called.push({ word: words.at(-1) ?? '', args: operandsOf(next) })
      else words.push(word ?? '[]')
    }
    const whole = last.parent.type === 'AwaitExpression' ? last.parent : last.node
    const { start, end } = last.node.loc!
    const [subject] = operandsOf(first)
    const oneLine = text
      .slice(whole.start!, whole.end!)
      .replace(/([([])\s*\n\s*|,?\s*\n\s*([)\].])/g, '$1$2')
      .replace(/\s*\n\s*/g, ' ')
    const assertion: WrittenAssertion = {
      line: start.line,
      source: oneLine.length > MAX_SOURCE ? `${oneLine.slice(0, MAX_SOURCE - 60)} … ${oneLine.slice(-57)}` : oneLine,
      subject,
      words,
      calls: called,
      isStatement: last.parent.type === 'ExpressionStatement',
      routes: routesTo(first, tests),
      inUnawaited: unawaitedCallAround(first),
      isInLoop: isInLoop(first),
      isMeantUnreachable:
        cannotPass(subject, words, called[0]?.args ?? []) ||
        deniesItsParameter(first, words) ||
        isExpectedToThrow(first),
      origin,
      isIgnored: ignored.has(start.line) || ignored.has(end.line),
    }
    assertions.push(assertion)
    wholes.push({ start: whole.start!, end: whole.end!, assertion })
    ends.push({ start: first.node.end! - 2, end: first.node.end!, assertion })
  }

  traverse(file, {
    // A module that is imported may call `expect.extend`.
    ImportDeclaration: ({ node }) => void calls.push({ start: node.start!, end: node.end! }),
    Function: (body) => void tests.withBody(body),
    'CallExpression|OptionalCallExpression|NewExpression'(call) {
      const origin = call.isCallExpression() && starterOf(call)
      if (origin) addAssertion(call, origin)
      else
        calls.push({
          start: call.node.start!,
          end: (call.node as CallExpression).arguments[0]?.start ?? call.node.end!,
        })
    },
  })
  // swc maps the word after `expect(…)` to one of the last two characters of that call, which may be an inner assertion's.
  return { assertions, tests: tests.all, spans: [...calls, ...wholes, ...ends] }
}
