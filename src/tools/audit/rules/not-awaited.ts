import type { SourceRule } from './rule.js'

/** `expect(promise).resolves.toBe(1)` as a statement. Its failure may come too late to fail the test. */
export const notAwaited: SourceRule = {
  name: 'not-awaited',
  isDoubtful: true,
  inspect({ runs, passedIn, isStatement, words }) {
    const word = words.find((one) => one === 'resolves' || one === 'rejects')
    return word && isStatement && runs > 0 && passedIn !== undefined
      ? { saw: `The test does not wait for \`${word}\`.`, fix: 'Put `await` before `expect`.' }
      : undefined
  },
}
