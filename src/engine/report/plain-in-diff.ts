// Picks the reasons that the diff of a short list shows just as well, so that a report does not tell each changed item twice.
import { plainContrast, showPath } from './leaves.js'
import { isShort } from './evidence.js'
import { isHardToTellApart } from './string-hints.js'

/** In the diff of a list with at most this many items, a reader finds each changed item unaided. */
const FEW_ITEMS = 12

function isPlainChange(reason: string, actual: unknown, expected: unknown, path: string): boolean {
  const contrast = plainContrast(actual, expected, path)
  if (typeof actual !== 'string' || typeof expected !== 'string') return reason === contrast
  const isAboutThem = reason.startsWith(contrast) || reason.startsWith(`in ${showPath(path)}, `)
  return isAboutThem && !isHardToTellApart(actual, expected)
}

/** The reasons that only say that an item has changed, is missing or is extra. Lists that fit in the first line have no diff, and keep all of theirs. */
export function plainInDiff(reasons: readonly string[], actual: unknown, expected: unknown, path: string): string[] {
  if (!Array.isArray(actual) || !Array.isArray(expected) || actual.length > FEW_ITEMS || isShort(expected, 50))
    return []
  const isAboutCount = (reason: string): boolean =>
    reason.startsWith(`${showPath(path)} has length `) ||
    /^\[\d+\] is (missing|extra)\b/.test(reason.slice(path.length))
  const isChange = (reason: string): boolean =>
    actual.some((item, at) => isPlainChange(reason, item, expected[at], `${path}[${at}]`))
  // If any reason stays, those about the number of items must stay too, or that one would seem to be the only difference.
  return reasons.every((reason) => isChange(reason) || isAboutCount(reason)) ? [...reasons] : reasons.filter(isChange)
}
