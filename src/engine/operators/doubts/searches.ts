// Doubts about a search that could be meant for another part of the subject, or whose argument could mean something
// else.
// A doubt is a second reading of a step that passed, under which it would fail. Strict mode refuses such a pass.
import { show } from '../../report/show.js'
import { isError, isPropertyKey, isRegExp } from '../../values/basics.js'
import { isCollection, isTree, keyedView } from '../../values/containers.js'
import { doubtBetween } from '../../values/doubt.js'
import { foldCase, normaliseText } from '../../values/rules.js'
import { isBytes } from '../bytes.js'
import type { DoubtFinder } from '../check.js'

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
export const listAsItem: DoubtFinder = ({ subject, args, negated, holds }) => {
  const list =
    negated && isCollection(subject) && args.find((thing) => Array.isArray(thing) && thing.length > 0 && holds(thing))
  if (!list) return undefined
  return doubtBetween(
    [`that no item is the array ${show(list)}`, '`not.have.some(should.equal(…))`'],
    ['that it lacks the items of that array', '`not.include.members(…)`, or `not.contain.anyOf(...list)`'],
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
