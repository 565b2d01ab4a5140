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

/** The loosest equality that a runner has. Jest's also compares two errors by their messages alone. */
export const LOOSEST: Rules = {
  ...AS_TO_EQUAL,
  normalise: (value) => (isError(value) ? messageAlone(value) : withoutTrailingUndefined(value)),
}
