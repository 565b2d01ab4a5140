// Chooses our words for one step, so that they read as English and keep as many of the author's as they can.
import { FILLERS } from '../../../engine/grammar/word-lists.js'
import { MODIFIERS, vocabulary } from '../../vocabulary.js'
import type { Word } from '../source/chain.js'
import { CHAI_FILLERS, type Segment } from './from-chai.js'
import type { Replacement } from './replacement.js'

/** One of our words, and the position of the old word whose place it takes. */
interface Token {
  word: string
  readonly slot: number
}

/** Fillers that belong to the operator after them, and read badly before another. */
const OPERATOR_FILLERS = ['be', 'have', 'has', 'is', 'been', 'at', 'of', 'with']
const JOINERS = ['to', 'and', 'that', 'which']
/** Each verb in its form after `to`, and in its form after `that`. */
const CONJUGATIONS = [
  ['be', 'is'],
  ['have', 'has'],
  ...['equal', 'contain', 'include', 'exist', 'throw', 'implement', 'startWith', 'endWith'].map((verb) => [
    verb,
    verb.replace(/(With)?$/, 's$1'),
  ]),
  ['match', 'matches'],
  ['satisfy', 'satisfies'],
] as const

const operatorOf = (word: string): unknown => vocabulary().get(word)?.meaning?.operator
const isModifier = (word: string): boolean =>
  word === 'deep' || MODIFIERS.some((modifier) => modifier.word === word && !modifier.variant)

/** The lead of a step: the author's words before the operator, as far as they can be kept. */
function leadFor(names: readonly string[], step: Replacement, ours: string[], previous?: Replacement): Token[] {
  const keepsVerbs =
    ours.some((word) => OPERATOR_FILLERS.includes(word)) || names.some((name) => ['has', 'is', 'with'].includes(name))
  const isInstance = ours.at(-1) === 'instanceOf'
  const keeps = (name: string, at: number): boolean => {
    if (name === 'not') return step.negated && names.indexOf(name) === at
    if (name === 'be' && ours[0] === 'exist') return false
    if (name === 'at' && ours.includes('length')) return false
    if (name === 'deep') return ours.length === 1 && ours[0] === 'equal'
    if (name === 'a' || name === 'an' || name === 'of') return isInstance
    return OPERATOR_FILLERS.includes(name) ? keepsVerbs : CHAI_FILLERS.includes(name) && FILLERS.includes(name)
  }
  return names.flatMap((name, slot) => {
    // sinon-chai's `be.called` is our `have.been.called`.
    const verb = ours.includes('been') ? { be: 'have', is: 'has' }[name as 'be'] : undefined
    const word = name === 'should' ? 'to' : name === 'and' && previous?.movesOn ? 'that' : (verb ?? name)
    return name === 'and' || keeps(word, slot) ? { word, slot } : []
  })
}

/**
 * The words of our step that the lead does not already have. The operator keeps the author's spelling if we have it
 * too.
 */
function wordsBeyondLead(ours: string[], lead: string[], spelling: string): string[] {
  const hasVerb = lead.some((word) => OPERATOR_FILLERS.includes(word))
  const own = ours.filter(
    (word) => !isModifier(word) && !(lead.includes(word) || (hasVerb && (word === 'be' || word === 'have'))),
  )
  const isTwoWordOperator = own.length > 1 && vocabulary().get(own.at(-2)!)?.phrases?.has(own.at(-1)!)
  if (operatorOf(spelling) && operatorOf(spelling) === operatorOf(own.at(-1)!) && !isTwoWordOperator)
    own.splice(-1, 1, spelling)
  return own
}

function insert(tokens: Token[], at: number, words: string[]): void {
  tokens.splice(at, 0, ...words.map((word) => ({ word, slot: tokens[at]!.slot })))
}

/**
 * Leaves at most one joining word, such as `to` or `and`, at the start of the step. Only in `not.to` may it come
 * second.
 */
function join(tokens: Token[], previous: Replacement | undefined): Token[] {
  const first = tokens.find(({ word }) => JOINERS.includes(word))
  const rest = tokens.filter(({ word }) => !JOINERS.includes(word))
  const wanted = !previous
    ? 'to'
    : previous.yields
      ? 'and'
      : previous.movesOn && first?.word !== 'which'
        ? 'that'
        : first?.word
  if (!wanted) return rest
  const isNotTo = !previous && tokens[0]!.word === 'not' && tokens[1] === first
  const joiner = { word: wanted === 'to' && previous ? 'and' : wanted, slot: isNotTo ? first!.slot : tokens[0]!.slot }
  return isNotTo ? [rest[0]!, joiner, ...rest.slice(1)] : [joiner, ...rest]
}

/** Gives the verb the form that goes with the joining word: `to.be`, `that.is`, `that.does.not.equal`. */
function conjugate(tokens: Token[], joiner: string | undefined): Token[] {
  if (joiner === undefined || joiner === 'and') return tokens
  const kept = tokens.filter(({ word }) => word !== 'does')
  const place = kept.findIndex(({ word }) => ![...JOINERS, 'not', 'but', 'also'].includes(word) && !isModifier(word))
  if (/^(at|an?|of)$/.test(kept[place]!.word)) insert(kept, place, ['be'])
  const verb = kept[place]!
  const isThirdPerson = joiner !== 'to'
  const usual = verb.word === 'with' ? 'have' : isThirdPerson && /^eql?$/.test(verb.word) ? 'equal' : verb.word
  const forms = CONJUGATIONS.find((pair) => (pair as readonly string[]).includes(usual))
  if (!forms) return kept
  const not = kept.findIndex(({ word }) => word === 'not')
  const needsDoes = isThirdPerson && not !== -1 && forms[0] !== 'be'
  verb.word = forms[isThirdPerson && !needsDoes ? 1 : 0]
  if (needsDoes) {
    // `has.not` becomes `does.not.have`.
    const [{ slot }] = kept.splice(not, 1) as [Token]
    kept.splice(1, 0, ...['does', 'not'].map((word) => ({ word, slot: Math.min(slot, kept[1]!.slot) })))
  } else if (forms[0] === 'be' && isThirdPerson) {
    // `not.strictly.be` becomes `is.not.strictly`.
    kept.splice(kept.indexOf(verb), 1)
    insert(kept, 1, ['is'])
  } else if (not > kept.indexOf(verb)) {
    // `is.not` becomes `not.be`.
    kept.splice(not, 1)
    insert(kept, 1, ['not'])
  }
  return kept
}

/**
 * For each old word of a step, the new words that replace it. `head` is our template up to its parentheses, and
 * `preconditions` are steps to put before it.
 */
export function wordsFor(
  { words, step }: Segment<Word>,
  head: string,
  preconditions: string[],
  previous?: Replacement,
  isAfterThat = false,
): string[][] {
  const ours = head.split('.')
  const names = words.map(({ name }) => name)
  const lead = leadFor(names.slice(0, -1), step, ours, previous)
  const kept = lead.map(({ word }) => word)
  // Start from the author's words that can stay, and append ours.
  let tokens = [
    ...lead,
    ...wordsBeyondLead(ours, kept, names.at(-1)!).map((word) => ({ word, slot: names.length - 1 })),
  ]
  tokens = tokens.filter(({ word }, at) => word !== 'at' || /^(least|most)$/.test(tokens[at + 1]?.word ?? ''))

  // Insert `not` and our modifiers before the verb or the operator, then mend the joining word and the verb.
  const place = tokens.findIndex(
    ({ word }, at) => at >= lead.length || /^(be|have|has|been|at|an?|of|with)$/.test(word),
  )
  insert(tokens, place, [...(step.negated && !kept.includes('not') ? ['not'] : []), ...ours.filter(isModifier)])
  tokens = join(tokens, previous)
  const joiner = tokens.find(({ word }) => JOINERS.includes(word))
  tokens = conjugate(tokens, joiner?.word === 'and' && isAfterThat ? 'that' : joiner?.word)
  // Put each precondition first, joined to the step by `and`.
  if (preconditions.length > 0) {
    const said = preconditions.flatMap((precondition) => [
      isAfterThat || /^(that|which)$/.test(joiner?.word ?? '') ? precondition.replace(/^be\b/, 'is') : precondition,
      'and',
    ])
    if (tokens[1] === joiner) [tokens[0]!.word, tokens[1]!.word] = ['to', 'not']
    tokens.splice(joiner ? 1 : 0, 0, ...said.map((word) => ({ word, slot: tokens[0]!.slot })))
  }
  return names.map((_, slot) => tokens.filter((token) => token.slot === slot).map(({ word }) => word))
}
