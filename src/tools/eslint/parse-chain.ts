// Runs the words of a chain in the source through the engine's own grammar, to learn what the lint rules need.
import type { Rule } from 'eslint'
import type { Node } from 'estree'
import type { Phrase } from '../../engine/grammar/phrase.js'
import type { Operator } from '../../engine/operators/operator.js'
import { isThrownMisuse } from '../../engine/values/misuse.js'
import { noWords, suggestions, sureAnswer } from '../vocabulary.js'
import type { LintedChain, WordNode } from './chains.js'
import { variableOf } from './origins.js'
import { pluginWordKinds } from './settings.js'

export interface ParsedChain {
  /** The first word that is not valid where it stands. The words after it are not parsed. */
  readonly fault?: {
    readonly word: WordNode
    readonly problem: string
    readonly replacements: readonly string[]
    readonly isTypo?: boolean
  }
  readonly isFinished: boolean
  /** The word of the matcher that the chain ends on, if that matcher is never called. */
  readonly uncalled?: string | undefined
  readonly waits: boolean
  readonly negated: readonly { readonly word: WordNode; readonly operator: Operator }[]
}

/**
 * Whether a value visibly comes from `fetch` or `Response`. The body of such a response must be waited for, and without
 * types its source is the only sign of that.
 */
function isFromFetch(node: Node | null | undefined, context: Rule.RuleContext, depth = 0): boolean {
  if (node?.type === 'AwaitExpression') return isFromFetch(node.argument, context, depth)
  if (node?.type === 'CallExpression' || node?.type === 'NewExpression')
    return /^(fetch|Response(\.\w+)?)$/.test(context.sourceCode.getText(node.callee))
  const definition = node?.type === 'Identifier' && depth < 3 ? variableOf(node, context)?.defs[0] : undefined
  return definition?.type === 'Variable' && isFromFetch(definition.node.init, context, depth + 1)
}

function faultAt(phrase: Phrase, word: WordNode): NonNullable<ParsedChain['fault']> {
  const answer = sureAnswer(phrase, word.name)
  const replacements = answer
    ? [answer.replacement ?? []].flat().filter((ours) => ours !== word.name)
    : suggestions(phrase, word.name)
  const advice =
    answer?.fix.replaceAll('\n', '. ') ??
    (replacements.length > 0 ? `Did you mean \`${replacements.join('` or `')}\`?` : '')
  return {
    word,
    problem: `\`${word.name}\` is no word here. ${advice}`.trim(),
    replacements,
    isTypo: !answer && replacements.length > 0,
  }
}

export function parseChain({ words, start, isPolled }: LintedChain, context: Rule.RuleContext): ParsedChain {
  const kinds = pluginWordKinds(context)
  const negated: ParsedChain['negated'][number][] = []
  let [phrase, waits, isInPlugin, hasAsserted] = [noWords(), isPolled, false, false]
  let endsInModifier = false
  const result = (): ParsedChain => {
    const uncalled = phrase.meaning && !phrase.mayBeFiller ? words.at(-1)!.name : undefined
    return { isFinished: phrase.finished && !endsInModifier, uncalled, waits, negated }
  }
  for (const word of words) {
    const { name, call } = word
    const isAlias = phrase.meaning?.aliases.has(name)
    // `kind` is the part that a plugin's word has in the grammar, such as `matcher`. Other words have none.
    const kind = isAlias ? undefined : kinds[name]
    try {
      if ((name === 'resolves' || name === 'rejects') && !hasAsserted) waits = true
      else if (kind !== 'filler') {
        // A plugin's word is parsed as a built-in word of the same kind. The plugin's aliases are not known here.
        const standIn = kind && (kind.endsWith('matcher') || (kind === 'as written' && call) ? 'equal' : 'ok')
        const next = isInPlugin && phrase.meaning ? phrase : phrase.say(standIn ?? name)
        if (!next) return { ...result(), fault: faultAt(phrase, word) }
        isInPlugin = standIn !== undefined || next === phrase
        waits ||= Boolean(
          kind?.startsWith('async') ||
          (kind?.startsWith('fetch') &&
            !hasYielded(phrase) &&
            start.type === 'CallExpression' &&
            isFromFetch(start.arguments[0], context)),
        )
        // A modifier's arguments are not known here, and do not affect the grammar.
        endsInModifier = Boolean(next.modifier && call)
        if (endsInModifier) continue
        phrase = call ? next.call([]) : next
        if (call && phrase.step?.negated && !isInPlugin) negated.push({ word, operator: phrase.step.operator })
        waits ||= phrase.step !== undefined && stepWaits(phrase.step.operator, [start, call])
        hasAsserted ||= phrase.step !== undefined
      }
    } catch (thrown) {
      if (!isThrownMisuse(thrown)) throw thrown
      return { ...result(), fault: { word, problem: `This makes no sense: ${thrown.misuse}.`, replacements: [] } }
    }
  }
  return result()
}

/** Whether the chain has a `that` or a `which`, after which the subject may be only a part of the response. */
const hasYielded = (phrase: Phrase): boolean => phrase.parts().some(({ word }) => word === 'that' || word === 'which')

/**
 * Whether a step has to be awaited. `fulfilled` always waits, but `change` and its like wait only if the subject or the
 * getter gives a promise. Without types, the only sign of that is an `async` function among the arguments of `calls`.
 */
function stepWaits(operator: Operator, calls: readonly (Node | undefined)[]): boolean {
  if (!operator.mayWait) return operator.async === true
  if (operator.takesPromise) return true
  return calls.some((call) => call?.type === 'CallExpression' && call.arguments.some((it) => 'async' in it && it.async))
}
