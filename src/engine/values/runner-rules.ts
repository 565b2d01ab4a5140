// The comparison rules under which our equality reads values as the runners' matchers do.
import { isError } from './basics.js'
import type { Rules } from './rules.js'
import { withoutTrailingUndefined } from './sequence.js'

/** What `toEqual` ignores on both runners: classes, holes and `undefined` fields. */
export const AS_TO_EQUAL: Rules = { anyClass: true, missingIsUndefined: true }

/** Jest also takes `[1, undefined]` for `[1]`. */
export const WITH_SHORT_ARRAYS: Rules = { ...AS_TO_EQUAL, normalise: withoutTrailingUndefined }

const messageAlone = ({ message }: { message?: unknown }): object =>
  Object.assign(Object.create(Error.prototype) as Error, { message })

/** Jest also compares two errors by their messages alone. */
export const ERRORS_BY_MESSAGE: Rules = {
  ...AS_TO_EQUAL,
  normalise: (value) => (isError(value) ? messageAlone(value) : withoutTrailingUndefined(value)),
}

/**
 * The runners also see no hidden state. These rules ignore it only between objects of different classes, as it is a real difference
 * between two instances of one class.
 */
export const LOOSEST: Rules = { ...ERRORS_BY_MESSAGE, visibleAcrossClasses: true }
