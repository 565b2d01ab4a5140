import type { ValueRule } from './rule.js'
import { isPromise } from './values.js'

/** `expect(async () => …).not.toThrow()`: an async function rejects, and never throws. */
export const asyncNotToThrow: ValueRule = {
  name: 'async-not-to-throw',
  checks: /^toThrow(Error)?$/,
  watch: ({ negated, returned }) => (negated && isPromise(returned) ? 'a promise' : undefined),
  judge: () => ({
    saw: 'The function gave a promise. A failure would reject that promise, which this assertion does not see.',
    fix: 'Call the function and await it: the test then fails if the promise rejects.',
  }),
}
