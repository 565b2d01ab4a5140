// Finds a file's chains and conditions, as lists of words.
import type { Rule } from 'eslint'
import type { CallExpression, Identifier, MemberExpression, Node } from 'estree'
import { CONDITION_OPENERS, OPENERS, isProbed, withSpellings } from '../../engine/grammar/word-lists.js'
import { isCypressSpec } from '../cypress.js'
import { vocabulary } from '../vocabulary.js'
import { importBehind, isOurs, type WithParent, memberName, variableOf } from './origins.js'

export interface WordNode {
  readonly name: string
  readonly member: MemberExpression
  readonly call: CallExpression | undefined
}

export interface LintedChain {
  /**
   * `chai` is a chain on Vitest's own `expect`. `unopened` is one that lacks `to`, and so never reaches us. `block` is a
   * call of `given` or `softly`, which has no words.
   */
  readonly kind: 'chain' | 'condition' | 'chai' | 'unopened' | 'block'
  /** The call that gives the chain its subject, or the chain's first identifier if there is no such call. */
  readonly start: WithParent
  readonly words: readonly WordNode[]
  /** The whole expression, up to any `subject`, `then` or computed word. */
  readonly node: WithParent
  readonly isPolled: boolean
  /** Whether the chain begins with a global `expect` that nothing in the file shows to be ours. */
  readonly mayBeChai: boolean
}

/**
 * What the identifier that begins a chain is. `expect` is our standalone `expect`, `runner` a runner's `expect` with
 * our chains, and `vitest` Vitest's own. `presumed` is a global `expect` that is only assumed to be the runner's.
 * `subject` is the parameter of a `given` block, and `block` is `given` or `softly` itself.
 */
type StarterKind = 'expect' | 'runner' | 'presumed' | 'vitest' | 'should' | 'the' | 'subject' | 'block'

const [OPENING, CONDITION_OPENING] = [OPENERS, CONDITION_OPENERS].map(withSpellings) as [string[], string[]]
const BEFORE_OPENER = ['not', 'resolves', 'rejects']

const callOf = (node: WithParent): WithParent<CallExpression> | undefined =>
  node.parent.type === 'CallExpression' && node.parent.callee === node ? node.parent : undefined
const memberOf = (node: WithParent): WithParent<MemberExpression> | undefined =>
  node.parent.type === 'MemberExpression' && node.parent.object === node ? node.parent : undefined

const globalExpects = new WeakMap<object, StarterKind | undefined>()

/**
 * Whose the global `expect` is, by the setting `globalExpect` or else the file's imports. Chai's and Cypress's give
 * `undefined`.
 */
function findGlobalExpect({ settings, sourceCode: { text }, filename }: Rule.RuleContext): StarterKind | undefined {
  if (isCypressSpec(filename, text)) return undefined
  const { globalExpect: chosen } = (settings['expect-grappa'] ?? {}) as { globalExpect?: string }
  const owner = chosen ?? /\b(?:from|import|require\()\s*['"](vitest(?=['"])|chai(?=['"/]))/.exec(text)?.[1]
  if (owner === undefined && !/['"]expect-grappa/.test(text)) return 'presumed'
  return owner === 'vitest' ? 'vitest' : owner === 'chai' ? undefined : 'runner'
}

function globalExpect(context: Rule.RuleContext): StarterKind | undefined {
  if (!globalExpects.has(context)) globalExpects.set(context, findGlobalExpect(context))
  return globalExpects.get(context)
}

function starterOf(node: WithParent, context: Rule.RuleContext): StarterKind | undefined {
  const imported = importBehind(node, context)
  if (isOurs(imported)) {
    const { name, source } = imported
    if (name === 'expect') return /^expect-grappa(\/mocha|\/node-test)?$/.test(source) ? 'expect' : 'runner'
    return name === 'should' || name === 'the' ? name : name === 'given' || name === 'softly' ? 'block' : undefined
  }
  if (imported) return imported.source === 'vitest' && imported.name === 'expect' ? 'vitest' : undefined
  if (node.type !== 'Identifier') return undefined
  const definition = variableOf(node, context)?.defs[0]
  if (!definition) return node.name === 'expect' ? globalExpect(context) : undefined
  // A local variable starts chains if it holds the result of `withChains`, or is a parameter of a `given` or `softly`
  // block.
  const call = (
    definition.type === 'Variable'
      ? definition.node.init
      : definition.type === 'Parameter'
        ? (definition.node as WithParent).parent
        : undefined
  ) as Node | undefined
  const maker = call?.type === 'CallExpression' ? importBehind(call.callee, context) : undefined
  if (!isOurs(maker)) return undefined
  return definition.type === 'Variable'
    ? maker.name === 'withChains'
      ? 'runner'
      : undefined
    : ({ given: 'subject', softly: 'expect' } as const)[maker.name as 'given']
}

function wordsAfter(start: WithParent): Pick<LintedChain, 'words' | 'node'> {
  const words: WordNode[] = []
  let node = start
  for (let member = memberOf(node); member; member = memberOf(node)) {
    const name = memberName(member)
    if (name === undefined || name === 'subject' || (isProbed(name) && name !== 'name')) break
    const call = callOf(member)
    words.push({ name, member, call })
    node = call ?? member
  }
  return { words, node }
}

function chainFrom(head: WithParent, given: StarterKind): LintedChain | undefined {
  const starter = given === 'presumed' ? 'runner' : given
  const mode = memberOf(head) && memberName(head.parent)
  const call = callOf(
    ((mode === 'soft' || mode === 'poll') && (starter === 'runner' || starter === 'vitest')) ||
      (mode === 'poll' && starter === 'expect')
      ? (head.parent as WithParent)
      : head,
  )
  const start = starter === 'subject' ? head : (call ?? head)
  const { words, node } = wordsAfter(start)
  const chain = { start, words, node, isPolled: mode === 'poll', mayBeChai: given === 'presumed' }
  if (starter === 'block') return call && { ...chain, kind: 'block', words: [], node: call }
  if (starter === 'subject') return words.length > 0 ? { ...chain, kind: 'chain' } : undefined
  // With no call there is no subject, so this is a condition, provided that its first word can open one.
  if (!call) {
    const openers = {
      should: undefined,
      the: ['should'],
      expect: [...CONDITION_OPENING, 'not'],
      runner: CONDITION_OPENING,
      vitest: [] as string[],
    }[starter]
    return mode && (openers?.includes(mode) ?? words.length > 0) ? { ...chain, kind: 'condition' } : undefined
  }
  if (starter !== 'runner' && starter !== 'vitest') return { ...chain, kind: 'chain' }
  // On a runner's `expect`, only an opening word such as `to` tells a chain from one of the runner's own matchers.
  const opener = words.find(({ name }) => !BEFORE_OPENER.includes(name))
  if (!opener) return undefined
  if (OPENING.includes(opener.name)) return { ...chain, kind: starter === 'vitest' ? 'chai' : 'chain' }
  return given === 'runner' && vocabulary().has(opener.name) ? { ...chain, kind: 'unopened' } : undefined
}

/**
 * Whether the file is JavaScript or TypeScript. A rule that is set for all files is run on JSON, CSS and Markdown too.
 */
export const isScript = ({ sourceCode }: Rule.RuleContext): boolean => Boolean(sourceCode.scopeManager)

/** Returns the rule listeners that call `visit` with each chain in the file. */
export function onChains(context: Rule.RuleContext, visit: (chain: LintedChain) => void): Rule.RuleListener {
  if (!isScript(context)) return {}
  return {
    'CallExpression > Identifier.callee, MemberExpression > Identifier.object'(node: WithParent<Identifier>) {
      const head = importBehind(node, context)?.name === '*' ? (node.parent as WithParent) : node
      const starter = starterOf(head, context)
      const chain = starter && chainFrom(head, starter)
      if (chain) visit(chain)
    },
  }
}

/**
 * The statement that discards the expression's value, if one does. `through` lists further node types to look through.
 */
export function statementOf(node: WithParent, through: readonly string[] = []): WithParent | undefined {
  const { parent } = node
  if (parent.type === 'ExpressionStatement') return parent
  const isBranch =
    (parent.type === 'LogicalExpression' && parent.right === node) ||
    (parent.type === 'ConditionalExpression' && parent.test !== node)
  const isVoid = parent.type === 'UnaryExpression' && parent.operator === 'void'
  const passesOn =
    isBranch ||
    isVoid ||
    ['SequenceExpression', 'ChainExpression', 'TSNonNullExpression', ...through].includes(parent.type)
  return passesOn ? statementOf(parent as WithParent, through) : undefined
}
