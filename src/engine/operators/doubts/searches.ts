// Doubts about a search that could be meant for another part of the subject, or whose argument could mean something
// else.
// A doubt is a second reading of a step that passed, under which it would fail. Strict mode refuses such a pass.
import { show } from '../../report/show.js'
import { isError, isPropertyKey, isRegExp, nativeKind } from '../../values/basics.js'
import { NONE } from '../../values/buckets.js'
import { isCollection, isMapLike, isTree, keyedView } from '../../values/containers.js'
import { doubtBetween } from '../../values/doubt.js'
import { Finder } from '../../values/finder.js'
import { peek } from '../../values/reflection.js'
import { foldCase, normaliseText } from '../../values/rules.js'
import { Sequence, sequenceOf } from '../../values/sequence.js'
import { isBytes } from '../bytes.js'
import type { DoubtFinder } from '../check.js'
import { asInToEqual } from '../context.js'
import { haystackOf, prepareSearch } from '../search.js'
import { MAX_PAIRS } from './limit.js'

/** `not.contain('id')` on `{ id: 1 }`: no value is "id", or there is no key "id"? */
export const keyAmongValues: DoubtFinder = ({ subject, args, negated, context }) => {
  const keyed = negated && !isCollection(subject) && !isTree(subject) ? keyedView(subject, context.scope) : undefined
  const key = keyed && args.find((thing) => isPropertyKey(thing) && keyed.has(thing))
  if (key === undefined) return undefined
  return doubtBetween(
    [`that no value is ${show(key)}`, '`not.have.value(…)`'],
    [`that there is no key ${show(key)}`, '`not.have.key(…)`'],
  )
}

/** `not.contain('full')` on `new Error('disk full')`: no field is "full", or the message lacks that text? */
export const textInMessage: DoubtFinder = ({ subject, args, negated }) => {
  const text =
    negated &&
    isError(subject) &&
    args.find((thing) => typeof thing === 'string' && String(subject.message).includes(thing))
  if (typeof text !== 'string') return undefined
  return doubtBetween(
    [`that no field is ${show(text)}`, '`not.have.value(…)`'],
    ['that the message lacks it', '`have.property("message").that.does.not.contain(…)`'],
  )
}

/** `not.contain([1, 2])` on `[1, 2, 3]`: no item is that array, or the array's items are absent? */
export const listAsItem: DoubtFinder = ({ subject, args, negated, name, context }) => {
  if (!negated || !isCollection(subject)) return undefined
  // In bytes, other bytes are looked for as a run, which is the only reading.
  const lists = args.filter((thing) => isCollection(thing) && !(isBytes(subject) && isBytes(thing))) as object[]
  const itemsOf = (list: object): unknown[] => Array.from(sequenceOf(list, context.scope).all())
  if (lists.length === 0) return undefined
  // One haystack serves all the lists, as a search of its own for each would be quadratic.
  const [container] = prepareSearch(subject, [], { asEntries: true }, context)
  const haystack = haystackOf(container, [], { asEntries: true }, context)
  const isThere = (item: unknown): boolean => haystack.has(context.prepare(item))
  const list = lists.find((one) => {
    const items = itemsOf(one)
    return name === 'anyOf' ? items.some(isThere) : items.length > 0 && items.every(isThere)
  })
  if (!list) return undefined
  return doubtBetween(
    [`that no item is ${show(list)}`, '`not.have.some(should.equal(…))`'],
    [
      `that it lacks the items of that ${Array.isArray(list) ? 'array' : 'collection'}`,
      '`not.include.members(…)`, or `not.contain.anyOf(...list)`',
    ],
  )
}

/** `contain('')` passes on every text: is that meant, or is the argument empty by mistake? */
export const emptyText: DoubtFinder = ({ subject, args, negated, context }) => {
  const isText =
    typeof subject === 'string' ||
    typeof subject === 'function' ||
    context.notes.rejected ||
    isBytes(subject) ||
    isTree(subject)
  const isEmpty = (part: unknown): boolean =>
    typeof part === 'string' ? normaliseText(part, context.rules) === '' : isRegExp(part) && part.source === '(?:)'
  if (negated || !isText || !args.some(isEmpty)) return undefined
  return {
    reasons: ['this passes because every text has the empty string in it', 'nothing was checked'],
    fix: 'Find out why the argument is empty. If the text should be empty, write `equal("")`.',
  }
}

/** `not.match('1+1')` on "1+1": a regular expression, or the literal text? */
export const patternAsText: DoubtFinder = ({ subject, args: [pattern, flags], negated }) => {
  if (!negated || typeof pattern !== 'string' || typeof subject !== 'string') return undefined
  const fold = (text: string): string => (typeof flags === 'string' && flags.includes('i') ? foldCase(text) : text)
  return fold(subject).includes(fold(pattern))
    ? doubtBetween(['a regular expression', 'a RegExp'], ['the text itself, which is there', '`not.contain(…)`'])
    : undefined
}

/** The text that an item which is no string stands for: an element's text and value, an error's message, a URL's address. */
function textsOf(item: unknown): unknown[] {
  if (isTree(item)) return [item.textContent, peek(item, 'value')]
  if (isError(item)) return [item.message]
  return nativeKind(item) === 'url' ? [String(item)] : []
}

/**
 * `not.contain(/short/)` on `['too short']`, or `not.contain('Tea')` on a list of elements: no item equals the pattern or the
 * text, or no item has a text that it matches?
 */
export const textOfItem: DoubtFinder = ({ subject, args, negated, context }) => {
  const sought = negated ? args.filter((thing) => typeof thing === 'string' || isRegExp(thing)) : []
  if (sought.length === 0 || typeof subject === 'string' || isBytes(subject)) return undefined
  const items = isCollection(subject)
    ? Array.from(sequenceOf(subject, context.scope).all())
    : (keyedView(subject, context.scope)?.values() ?? [])
  const fold = (text: string): string => normaliseText(text, context.rules)
  const described = items.flatMap((item) => textsOf(item).map((text) => [item, text] as const))
  const all = sought.some(isRegExp) ? [...items.map((item) => [item, item] as const), ...described] : described
  for (const thing of sought.slice(0, Math.ceil(MAX_PAIRS / (all.length + 1)))) {
    const found =
      typeof thing === 'string'
        ? described.find(([, text]) => typeof text === 'string' && thing !== '' && fold(text).includes(fold(thing)))
        : all.find(([, text]) => typeof text === 'string' && text.search(thing) !== -1)
    if (!found) continue
    const step = typeof thing === 'string' ? 'contain' : 'match'
    return doubtBetween(
      [`that no item is equal to ${show(thing)}`, '`not.have.some(should.equal(…))`'],
      [
        `that no item ${typeof thing === 'string' ? 'has that text' : 'matches it'}, as ${show(found[0])} does`,
        `\`not.have.some(should.${step}(…))\`${typeof found[0] === 'string' ? '' : ' on the texts of the items'}`,
      ],
    )
  }
  return undefined
}

/** `not.contain(0)` on `[-0]`: the sign of zero counts, or, as in `includes` and `toContain`, it does not? */
export const otherZero: DoubtFinder = ({ args, negated, holds }) => {
  const zero = negated ? args.find((thing) => thing === 0 && holds([-thing])) : undefined
  if (zero === undefined) return undefined
  return doubtBetween(
    ['that the sign of zero counts', '`not.have.some(should.be(…))`'],
    [`that there is no zero at all: there is ${show(-(zero as number))}`, '`not.contain.anyOf(0, -0)`'],
  )
}

/** `not.contain(['a', 1])` on a Map: no value is that pair, or, as in `toContainEqual`, no entry is? */
export const pairAsEntry: DoubtFinder = ({ subject, args, negated, context }) => {
  const map = negated && args.some(Array.isArray) && isMapLike(subject) ? keyedView(subject, context.scope) : undefined
  const entries = map && new Finder(new Sequence(map.entries()), asInToEqual(context).equality)
  const pair = entries && args.find((thing) => Array.isArray(thing) && entries.find(thing) !== NONE)
  if (!pair) return undefined
  return doubtBetween(
    [`that no value is ${show(pair)}`, '`not.have.value(…)`'],
    ['that there is no such entry', '`not.contain(…)` on `[...map]`'],
  )
}
