import { hasMatcher } from '../assertion.js'
import type { SourceRule } from './rule.js'

/** `expect(value)` alone. It is often meant: `expect(getByText('Save'))` throws if there is no such text. */
export const noMatcher: SourceRule = {
  name: 'no-matcher',
  isDoubtful: true,
  inspect(assertion) {
    if (assertion.passedIn === undefined || !assertion.isStatement || hasMatcher(assertion)) return undefined
    const last = assertion.words.at(-1)
    return last?.startsWith('to')
      ? { saw: `\`${last}\` is not called, so nothing is checked.`, fix: `Write \`${last}(…)\`.` }
      : { saw: 'No matcher follows `expect(…)`, so nothing is checked.' }
  },
}
