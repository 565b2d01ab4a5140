import type { Modifier } from '../modifier.js'

/**
 * Treats a missing field, or a hole in an array, as `undefined`, at every depth. Arrays must still have the same
 * length, calls the same number of arguments, and Maps the same keys.
 * @example
 * expect({ id: 1, note: undefined }).to.ignoringUndefined.equal({ id: 1 })
 */
export const ignoringUndefined: Modifier = {
  word: 'ignoringUndefined',
  says: () => 'ignoring undefined fields',
  rules: () => ({ missingIsUndefined: true }),
}
