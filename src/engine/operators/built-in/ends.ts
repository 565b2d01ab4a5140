// `startWith` and `endWith`.
import { Differences } from '../../report/differences.js'
import { showAccess, showList, wideWidth } from '../../report/show.js'
import { explainPrefix, explainSuffix, isNearEnd } from '../../report/substring-hints.js'
import { count } from '../../report/text.js'
import type { FindCall } from '../../types/find-call.js'
import { isCollection, isTree, keyedView } from '../../values/containers.js'
import { refuse } from '../../values/misuse.js'
import { normaliseText } from '../../values/rules.js'
import { Sequence, sequenceOf } from '../../values/sequence.js'
import { asByteString, isByteRun, isBytes } from '../bytes.js'
import type { CheckContext, Judgement } from '../check.js'
import { matcher } from '../define.js'
import { emptyText } from '../doubts/searches.js'
import { MANY, MDN, prepareEach, refuseKind, refuseStrayPromise, requireString, SUBJECT } from '../operands.js'

export const topic = 'Strings and collections'

type End = 'start' | 'end'
type EndMatch = { pass: boolean; explainMismatch(): string[]; isFarOff?(): boolean }

const ABOUT_ENDS = {
  arity: MANY,
  compares: true,
  unwrapsSubject: true,
  doubts: () => [emptyText],
  aliases: 'by word string name number numbers item items value char letter character'.split(' '),
  takes: 'a string, a collection, a map or a record. Pass one string, or the items, or the keys',
  information: (subject: unknown) =>
    typeof subject === 'string' || isCollection(subject) || isTree(subject)
      ? undefined
      : 'A map or a record is compared by its keys.',
} as const

function textEnd(end: End, subject: string, args: readonly unknown[], { rules }: CheckContext): EndMatch {
  if (args.length > 1) refuse(`a string has one ${end}, but ${args.length} were given`)
  const text = normaliseText(subject, rules)
  const part = normaliseText(requireString(args[0], 'what is looked for in a string'), rules)
  const isFarOff = (): boolean => !isNearEnd(text, part, end)
  return end === 'start'
    ? { pass: text.startsWith(part), explainMismatch: () => explainPrefix(text, part), isFarOff }
    : { pass: text.endsWith(part), explainMismatch: () => explainSuffix(text, part), isFarOff }
}

function itemsEnd(end: End, subject: unknown, given: readonly unknown[], context: CheckContext): EndMatch {
  const wanted = prepareEach(given, context)
  const noun = isCollection(subject) ? 'item' : 'key'
  const sequence = isCollection(subject)
    ? sequenceOf(subject, context.scope)
    : new Sequence(
        keyedView(subject, context.scope)?.keys() ??
          refuseKind(SUBJECT, subject, 'a string, a collection, a map or a record'),
      )
  refuseStrayPromise(wanted, () => sequence.all())
  const offset = end === 'start' ? 0 : sequence.all().length - wanted.length
  if (offset < 0 || !sequence.reaches(offset + wanted.length - 1)) {
    return { pass: false, explainMismatch: () => [`it has only ${count(sequence.items.length, noun)}`] }
  }
  const found = prepareEach(Array.prototype.slice.call(sequence.items, offset, offset + wanted.length), context)
  const agrees = (item: unknown, i: number): boolean => context.equality.equals(found[i], item)
  const explainMismatch = (): string[] => {
    const differences = new Differences(context.equality)
    for (let i = 0; i < wanted.length && !differences.full; i++) {
      const path = noun === 'key' ? `key ${offset + i}` : showAccess(offset + i)
      if (!agrees(wanted[i], i)) differences.compare(found[i], wanted[i], path)
    }
    return differences.result().reasons
  }
  return { pass: wanted.every(agrees), explainMismatch }
}

function matchEnd(end: End, subject: unknown, args: readonly unknown[], context: CheckContext): EndMatch {
  if (typeof subject === 'string') return textEnd(end, subject, args, context)
  if (isTree(subject) && typeof args[0] === 'string') return textEnd(end, subject.textContent ?? '', args, context)
  if (isBytes(subject) && args.some(isByteRun)) {
    if (args.length > 1) refuse('text or bytes must be the only argument')
    return textEnd(end, asByteString(subject), [asByteString(args[0])], context)
  }
  const hasChildren = isTree(subject) && !(Symbol.iterator in subject)
  return itemsEnd(end, hasChildren ? Array.from(subject.childNodes) : subject, args, context)
}

function hasEnd(end: End, subject: unknown, args: readonly unknown[], context: CheckContext): Judgement {
  const match = matchEnd(end, subject, args, context)
  const explain = () => ({
    reasons: match.pass ? [`that is how it ${end}s`] : match.explainMismatch(),
    obvious: match.pass || match.isFarOff?.(),
    expected: `a value that ${end}s with ${showList(args, wideWidth())}`,
    opposite: `a value that ${end}s with something other than ${showList(args)}`,
  })
  return { pass: match.pass, explain }
}

export type StartWithCall<S, F> = FindCall<S, F>

/**
 * A string starts with this text, a collection with these items, or an object or Map with these keys.
 * @subject Container
 * @example
 * expect('foo').to.startWith('f')
 */
export const startWith = matcher({
  ...ABOUT_ENDS,
  words: ['startWith', 'startsWith', 'startswith'],
  flat: ['toStartWith'],
  reference: `${MDN}/Global_Objects/String/startsWith`,
  check: (subject, args, context) => hasEnd('start', subject, args, context),
})

export type EndWithCall<S, F> = FindCall<S, F>

/**
 * A string ends with this text, a collection with these items, or an object or Map with these keys.
 * @subject Container
 * @example
 * expect([1, 2, 3]).to.endWith(2, 3)
 */
export const endWith = matcher({
  ...ABOUT_ENDS,
  words: ['endWith', 'endsWith', 'endswith'],
  flat: ['toEndWith'],
  reference: `${MDN}/Global_Objects/String/endsWith`,
  check: (subject, args, context) => hasEnd('end', subject, args, context),
})
