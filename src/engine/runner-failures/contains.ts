// Explains a failure of the runner's `toContain` or `toContainEqual`.
import type { FailedRun } from '../../runner-api/matcher-run.js'
import { showPosition } from '../report/string-hints.js'
import { explainSubstring, nearestLine } from '../report/substring-hints.js'
import { around } from '../report/text.js'
import { isAsymmetric } from '../values/asymmetric.js'
import { isIterable, isObject, nativeKind } from '../values/basics.js'
import { peek } from '../values/reflection.js'
import type { Comparison } from './comparison.js'
import { type Finding, hint, plain, under } from './finding.js'

/** In a list of at most this many items, a reader finds a given one unaided. */
const FEW_ITEMS = 20
const SHORT_TEXT = 200

function explainText(text: string, part: string, negated: boolean): Finding[] {
  if (!negated) {
    const hints = explainSubstring(text, part)
    // A hint that only points at the nearest line adds nothing if the text is short, as the runner prints it whole.
    const isInView = hints.length === 1 && text.length < SHORT_TEXT && nearestLine(text, part) === hints[0]
    return hints.length > 0 && !isInView ? [hint(hints.join('\n'))] : []
  }
  const at = text.indexOf(part)
  return [plain(`it is there from ${showPosition(text, at)}: ${around(text, at, 30)}`)]
}

export function explainContains(run: FailedRun, comparison: Comparison): Finding[] {
  const { subject, negated } = run
  const [sought] = run.args
  const isByIdentity = run.name === 'toContain'
  if (typeof subject === 'string')
    return isByIdentity && typeof sought === 'string' ? explainText(subject, sought, negated) : []
  // An iterable with no length, other than a Set, may have been used up by the matcher.
  const hasLength = isIterable(subject) && typeof peek(subject, 'length') === 'number'
  if (!hasLength && nativeKind(subject) !== 'set') return []
  const items = Array.from(subject as Iterable<unknown>)
  const { equality, printed } = comparison
  if (negated) {
    const position = items.findIndex((item) => (isByIdentity ? item === sought : equality.equals(item, sought)))
    return position === -1 ? [] : [{ text: `item ${position} is that value`, isHint: items.length > FEW_ITEMS }]
  }
  if (isByIdentity && isAsymmetric(sought)) return []
  const twin = isByIdentity && isObject(sought) ? items.findIndex((item) => equality.quick.equals(item, sought)) : -1
  if (twin !== -1)
    return printed.includes('toContainEqual')
      ? []
      : [hint(`item ${twin} is equal, but toContain asks for the very same instance`)]
  if (items.length === 1 && !isByIdentity)
    return under('in the only item,', comparison.differences(items[0], sought, ''))
  return comparison.nearest(items, sought, (position) => `item ${position}`)
}
