// Adds Reasons to the failures of Jest's own matchers, in the two steps that `common/matcher-failure.ts` describes.
import { settings } from '../../base/settings.js'
import { EXPLAINED, explainOnPush, MatcherFailure, quietly, type Reported } from '../common/matcher-failure.js'
import type { JestAdapter } from './adapter.js'
import { watchJestMatchers } from './watch-matchers.js'

/**
 * Jest makes the error after the matcher has returned, so the error is known by the matcher's message, which it keeps in
 * `matcherResult`. jest-expect-message puts a function there, which gives the user's words before that message.
 */
function hasResult(error: Reported, text: string): boolean {
  const { message } = (error as { matcherResult?: { message?: string | (() => string) } }).matcherResult ?? {}
  return typeof message === 'function' ? message().endsWith(text) : message === text
}

/**
 * Starts explaining the failures of Jest's matchers. Call the returned function before each test: it wraps any of those matchers
 * that have been registered again since.
 */
export function explainJestFailures(adapter: JestAdapter): () => void {
  return watchJestMatchers(EXPLAINED, (run, text) => {
    if (text === undefined || !settings.explain) return
    quietly(() => {
      const failure = new MatcherFailure(run, text, (error) => hasResult(error, text))
      for (const errors of adapter.errorLists()) explainOnPush(errors, failure)
    })
  })
}
