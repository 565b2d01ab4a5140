// What a value type adds to a report, such as the body of a response.
import type { Facts } from '../operators/facts.js'
import { kindToShow } from '../report/show.js'
import { isObject } from '../values/basics.js'
import type { Focus, StepFailure } from '../steps/position.js'

/** The chain's first subject, or the value that an operator's `shownAs` gives in its place. */
export function shownSubject({ focus, operator }: StepFailure, subject: unknown): unknown {
  let root = focus
  while (root.parent) root = root.parent
  const shownAs = root.notes.shownAs ?? (root === focus ? operator.shownAs : undefined)
  return shownAs ? shownAs(subject) : subject
}

const hasDetails = (value: unknown): boolean => isObject(value) && kindToShow(value).details !== undefined

/** The outermost value that has details, among those that the chain went through to reach the failing step. */
export function valueWithDetails(failure: StepFailure): { focus: Focus; value: unknown } | undefined {
  let found: ReturnType<typeof valueWithDetails>
  for (let focus: Focus | undefined = failure.focus; focus; focus = focus.parent) {
    const value = focus.parent ? focus.value : shownSubject(failure, focus.value)
    if (hasDetails(value)) found = { focus, value }
  }
  return found
}

/**
 * The details that a value's type gives: a text, or a promise of one if `canWait`. It is `undefined` if there are none,
 * or if asking throws.
 */
export function detailsOfValue(value: unknown, canWait: boolean): unknown {
  try {
    return isObject(value) ? kindToShow(value).details?.(value as never, canWait) : undefined
  } catch {
    return undefined
  }
}

/** The details from the last step that chose a part of the subject and has some, such as the header that set a cookie. */
export function detailsOfPart(failure: StepFailure, { difference, isComplete }: Facts): string | undefined {
  let focus: Focus | undefined = failure.focus
  while (focus && !focus.details) focus = focus.parent
  try {
    const isShown = focus === failure.focus && (typeof focus.value === 'string' || !(difference ?? isComplete))
    return focus?.details?.(isShown)
  } catch {
    return undefined
  }
}

export function detailsOf(failure: StepFailure, canWait: boolean): unknown {
  try {
    return detailsOfValue(valueWithDetails(failure)?.value, canWait)
  } catch {
    return undefined
  }
}
