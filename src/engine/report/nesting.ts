// Finds that a value is right but for its depth, as when a reply is still inside `{ data }`, or a list inside a list.
import { isAsymmetric } from '../values/asymmetric.js'
import { type Fields, isObject, isPlain, ownKeys } from '../values/basics.js'
import type { Equality } from '../values/equality.js'
import { leadsBack } from './back-links.js'
import { show, showAccess } from './show.js'

/** A record with more keys than this is not taken for a wrapper. */
const MAX_WRAPPER_KEYS = 8

function stepTo(wrapper: unknown, isIt: (part: object) => boolean): string | undefined {
  const keys = Array.isArray(wrapper) ? (wrapper.length === 1 ? [0] : []) : isPlain(wrapper) ? ownKeys(wrapper) : []
  if (keys.length > MAX_WRAPPER_KEYS) return undefined
  const holdsIt = (part: unknown): boolean =>
    isObject(part) && !isAsymmetric(part) && !leadsBack(part, wrapper as object) && isIt(part)
  const key = keys.find((one) => holdsIt((wrapper as Fields)[one]))
  return key === undefined ? undefined : showAccess(key)
}

/** The reason, if one of the two values is a part of the other. `placeOf` gives the path to the value, or to a step below it. */
export function explainNesting(
  actual: unknown,
  expected: unknown,
  equality: Equality,
  placeOf: (step: string) => string,
): string | undefined {
  // An empty value is too often a part of another by chance.
  if ([actual, expected].some((value) => /^(\[\]|\{\})$/.test(show(value, 16)))) return undefined
  const tooDeep = (step: string): string =>
    `${placeOf('')} is nested one level too deep: the expected value is at ${placeOf(step)}`
  // A plain object that holds the very value is a wrapper, whatever else it has. Two plain objects that hold each other are peers.
  const itsKey =
    isPlain(actual) && isObject(expected) && !(isPlain(expected) && leadsBack(expected, actual))
      ? ownKeys(actual).find((key) => actual[key] === expected)
      : undefined
  if (itsKey !== undefined) return tooDeep(showAccess(itsKey))
  // Records with a key in common are two versions of one thing, and their other fields matter.
  if (
    isPlain(actual) &&
    isPlain(expected) &&
    ownKeys(expected).some((key) => Object.hasOwn(actual, key) && !isObject(actual[key]))
  )
    return undefined
  const deeper = stepTo(actual, (part) => equality.equals(part, expected))
  if (deeper) return tooDeep(deeper)
  const flatter = stepTo(expected, (part) => equality.equals(actual, part))
  return flatter && `${placeOf('')} lacks a level: it is what was expected at ${placeOf(flatter)}`
}
