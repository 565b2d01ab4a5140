// The lint rules that report on chains. docs/lint.md describes each of them.
import type { Rule } from 'eslint'
import type { Node } from 'estree'
import { type LintedChain, onChains, statementOf } from './chains.js'
import { importBehind, type WithParent } from './origins.js'
import { parseChain, type ParsedChain } from './parse-chain.js'
import { callReturnedTo, isAwaitedList, isFunction, promiseAround } from './unawaited.js'

type ChainCheck = (chain: LintedChain, parsed: ParsedChain, context: Rule.RuleContext) => void

function rule(
  description: string,
  kinds: readonly LintedChain['kind'][],
  messages: Record<string, string>,
  check: ChainCheck,
): Rule.RuleModule {
  return {
    meta: {
      type: 'problem',
      docs: { description, recommended: true },
      schema: [],
      hasSuggestions: 'suggestion' in messages,
      messages,
    },
    create: (context) =>
      onChains(context, (chain) => kinds.includes(chain.kind) && check(chain, parseChain(chain, context), context)),
  }
}

/** A note to append to a message, if the chain may really be chai's. */
const noteIfChai = ({ mayBeChai }: LintedChain): string =>
  mayBeChai ? ' If this `expect` is chai’s, set `globalExpect` to "chai" under settings["expect-grappa"].' : ''

/** If a callback returns this expression, the source text of the callee that the callback is given to, such as `it`. */
function returnedTo(node: WithParent, context: Rule.RuleContext): string | undefined {
  const call = callReturnedTo(node, context)
  return call && context.sourceCode.getText(call.callee)
}

/**
 * Whether nothing can continue the chain: its value is discarded, or is returned from a test or a `forEach` callback.
 */
function isFinal(node: WithParent, context: Rule.RuleContext): boolean {
  return (
    statementOf(node, ['AwaitExpression']) !== undefined ||
    /^(it|test|specify)\b|\.forEach$/.test(returnedTo(node, context) ?? '')
  )
}

const finishedChain = rule(
  'A chain must end with an assertion',
  ['chain'],
  {
    uncalled: '`{{word}}` is never called, so it checks nothing.{{note}}',
    unfinished: 'This chain stops before it asserts.{{note}}',
  },
  (chain, { fault, isFinished, uncalled }, context) => {
    const { node, words } = chain
    if (fault || isFinished || !isFinal(promiseAround(node, context) ?? node, context)) return
    context.report({
      node: words.at(-1)?.member.property ?? node,
      messageId: uncalled ? 'uncalled' : 'unfinished',
      data: { word: uncalled ?? '', note: noteIfChai(chain) },
    })
  },
)

const knownWords = rule(
  'Every word of a chain must be one that can stand there',
  ['chain', 'condition'],
  { unknown: '{{problem}}', suggestion: 'Write `{{word}}`.' },
  (chain, { fault }, context) => {
    if (!fault) return
    const { member } = fault.word
    const suggest = (member.computed ? [] : fault.replacements).map((word): Rule.SuggestionReportDescriptor => ({
      messageId: 'suggestion',
      data: { word },
      fix: (fixer) => fixer.replaceText(member.property, word),
    }))
    const problem = fault.problem + (fault.isTypo ? '' : noteIfChai(chain))
    context.report({ node: member.property, messageId: 'unknown', data: { problem }, suggest })
  },
)

const isAsyncBlock = ({ node }: LintedChain): boolean =>
  node.type === 'CallExpression' && (node.arguments.at(-1) as { async?: boolean } | undefined)?.async === true

const awaitedChain = rule(
  'A chain that waits must be awaited',
  ['chain', 'block'],
  { unawaited: 'This has to be awaited or returned, or the test ends before it has run.', suggestion: 'Add `await`.' },
  (chain, { waits }, context) => {
    const node = waits || isAsyncBlock(chain) ? promiseAround(chain.node, context) : undefined
    if (!node || !(statementOf(node) || isAwaitedList(node) || returnedTo(node, context)?.endsWith('.forEach'))) return
    const canAwait =
      statementOf(node) &&
      (context.sourceCode.getAncestors(node).findLast(isFunction) as { async?: boolean } | undefined)?.async
    context.report({
      node,
      messageId: 'unawaited',
      suggest: canAwait ? [{ messageId: 'suggestion', fix: (fixer) => fixer.insertTextBefore(node, 'await ') }] : [],
    })
  },
)

const noIdleCondition = rule(
  'A condition must be given to something that runs it',
  ['condition'],
  { idle: 'This builds a condition, and checks nothing. Give it a subject, as in should(x).equal(1).' },
  ({ node }, _, context) => void (isFinal(node, context) && context.report({ node, messageId: 'idle' })),
)

/**
 * The operators whose negation, with several arguments, means "not all of them", each with the way to say "none of
 * them".
 */
const NONE_OF_THEM: Record<string, string> = {
  contain: '`not.contain.anyOf(…)`',
  key: '`not.have.any.keys(…)`',
  keys: '`not.have.any.keys(…)`',
  value: '`not.have.any.values(…)`',
  properties: '`not.have.property(…)` for each',
  implement: '`not.implement(…)` for each',
}

const noNegatedList = rule(
  'A negation must not have several things to look for',
  ['chain', 'condition'],
  {
    several:
      'This passes as soon as one of them is missing. For "none of them", write {{other}}. For a message, write msg(…).{{note}}',
  },
  (chain, { negated }, context) => {
    const isMessage = (arg: Node): boolean =>
      arg.type === 'CallExpression' &&
      (importBehind(arg.callee, context)?.name ?? context.sourceCode.getText(arg.callee)) === 'msg'
    for (const { word, operator } of negated) {
      const name = operator.words[0]!
      const args = word.call!.arguments.filter((arg) => !isMessage(arg))
      const things =
        name === 'keys' && args.length === 1 && args[0]!.type === 'ArrayExpression' ? args[0].elements : args
      const isSeveral = things.length > 1 || things[0]?.type === 'SpreadElement'
      if (isSeveral && Object.hasOwn(NONE_OF_THEM, name))
        context.report({
          node: word.member.property,
          messageId: 'several',
          data: { other: NONE_OF_THEM[name]!, note: noteIfChai(chain) },
        })
    }
  },
)

const noChaiChain = rule(
  'Chains must be on our `expect`, and not on Vitest’s own',
  ['chai', 'unopened'],
  {
    chai: 'On Vitest’s own `expect`, this chain is chai’s, whose words mean other things. Import `expect` from "expect-grappa/vitest".',
    unopened: 'Begin this chain with `to`. Without it, the words are chai’s under Vitest, and do not exist under Jest.',
  },
  ({ node, kind }, _, context) => context.report({ node, messageId: kind }),
)

export const RULES = {
  'finished-chain': finishedChain,
  'known-words': knownWords,
  'awaited-chain': awaitedChain,
  'no-idle-condition': noIdleCondition,
  'no-negated-list': noNegatedList,
  'no-chai-chain': noChaiChain,
}
