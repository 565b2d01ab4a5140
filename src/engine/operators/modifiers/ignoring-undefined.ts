import type { Modifier } from '../modifier.js'

/**
 * A missing field, or a hole in an array, counts as `undefined`, at every depth. The length of an array, the number of a
 * call's arguments and the keys of a Map still count.
 * @example
 * expect({ id: 1, note: undefined }).to.ignoringUndefined.equal({ id: 1 })
 */
export const ignoringUndefined: Modifier = {
  word: 'ignoringUndefined',
  says: () => 'ignoring undefined fields',
  rules: () => ({ missingIsUndefined: true }),
}
