// Reads one source file: its assertions, its tests, and where a stack frame may point.
import type { NodePath } from '@babel/traverse'
import type { CallExpression, File } from '@babel/types'
import { memberName, outermost, parseFile, traverse, unwrapped } from '../../common/syntax.js'
import type { DeclaredTest, WrittenAssertion } from '../assertion.js'
import { DeclaredTests } from './declared-tests.js'
import { operandAt } from './operands.js'
import { isInLoop, routesTo, unawaitedCallAround } from './routes.js'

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
  const [source] = node.type === 'VariableDeclarator' && node.init?.type === 'CallExpression' ? node.init.arguments : []
  return source?.type === 'StringLiteral' ? source.value : 'local'
}

/** Where the `expect` of this call comes from, if the call begins an assertion. */
function starterOf(call: NodePath<CallExpression>): string | undefined {
  let callee = unwrapped(call.node.callee)
  if (callee.type === 'MemberExpression' && /^(soft|poll)$/.test(memberName(callee) ?? '')) callee = callee.object
  if (callee.type === 'MemberExpression')
    return memberName(callee) === 'expect' && callee.object.type === 'Identifier' && call.node.arguments.length === 1
      ? `${callee.object.name}.expect`
      : undefined
  if (callee.type !== 'Identifier' || !/^(expect|should|the)$/.test(callee.name)) return undefined
  const origin = originOf(callee.name, call)
  return callee.name === 'expect' || origin.startsWith('expect-grappa') ? origin : undefined
}

/** The lines that an `expect-grappa-ignore` comment silences: its own, or the next one if it stands alone. */
function ignoredLines({ comments }: File, text: string): Set<number> {
  const marks = (comments ?? []).filter(({ value }) => /^[\s*]*expect-grappa-ignore(?![\w-])/.test(value))
  return new Set(
    marks.map(({ loc, start }) => loc!.end.line + Number(text.slice(start! - loc!.start.column, start).trim() === '')),
  )
}

/** Whether an assertion stands in a callback for errors, and asks that there is none: `(error) => expect(error).toBeNull()`. */
function deniesItsParameter(call: NodePath<CallExpression>, words: readonly string[]): boolean {
  const [subject] = call.node.arguments
  const binding = subject?.type === 'Identifier' ? call.scope.getBinding(subject.name) : undefined
  const callback = call.getFunctionParent()
  const isOnlyStatement = callback?.node.body.type !== 'BlockStatement' || callback.node.body.body.length === 1
  return (
    binding !== undefined &&
    (binding.kind === 'param' || binding.path.isCatchClause()) &&
    /^e(rr(or)?)?$/.test(binding.identifier.name) &&
    isOnlyStatement &&
    /^(toBe(Null|Undefined|Falsy)|not\.toBe(Defined|Truthy)|to\.be\.(null|undefined|none)|(not\.to|to\.not)\.exist)$/.test(
      words.join('.'),
    )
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
      isMeantUnreachable: (subject?.isLiteral ?? true) || deniesItsParameter(first, words),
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
