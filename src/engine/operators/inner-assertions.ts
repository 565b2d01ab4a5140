// A test function, such as the one given to `satisfy`, may make assertions instead of returning a result. This file
// detects whether it made any, and recovers the reasons from the error of one that failed.
import { ownErrors } from '../../base/own-errors.js'
import { sharedVariables } from '../../base/shared-state.js'
import { tally } from '../../base/tally.js'
import { runnerAssertionCount } from '../../runner-api/find-runner.js'
import type { Report } from '../report/report.js'
import { withoutColour } from '../report/text.js'
import { isObject } from '../values/basics.js'
import { classNameOf } from '../values/classes.js'
import type { Misuse } from '../values/misuse.js'
import type { FailingVerdict } from './check.js'

interface OwnFailure {
  readonly verdict: FailingVerdict
  readonly report: Report
}

export interface FlatFailure extends OwnFailure {
  readonly text: string
}

interface FailedAssertion {
  readonly verdict: FailingVerdict
  readonly reasons: string[]
}

const MAX_LINES = 8

/**
 * The latest failures that were reported. All copies of the package share them, since a plugin that was loaded before
 * the runner's entry may report through its own copy of the engine.
 */
export const reported = sharedVariables<{
  /**
   * The data behind the latest failure of a flat matcher. The runner creates that error, which carries only our text.
   */
  flatFailure: FlatFailure
  latestMisuse: Misuse
}>()

/** Returns a function that says whether any assertion, ours or the runner's, has run since this call. */
export function watchAssertions(): () => boolean {
  const [ourCount, runnerCount] = [tally.assertions, runnerAssertionCount()]
  return () => tally.assertions !== ourCount || runnerAssertionCount() !== runnerCount
}

export function noteMisuse(misuse: Misuse): void {
  reported.latestMisuse = { misuse: misuse.misuse, isFatal: misuse.isFatal ?? false }
}

/** Returns a function that gives the latest misuse reported since this call, if there was any. */
export function watchMisuse(): () => Misuse | undefined {
  const before = reported.latestMisuse
  return () => (reported.latestMisuse === before ? undefined : reported.latestMisuse)
}

export function noteFlatFailure({ verdict, report }: OwnFailure, text: string): string {
  reported.flatFailure = { verdict, report, text: withoutColour(text) }
  return text
}

function fromReport({ verdict, report }: OwnFailure, note = ''): FailedAssertion {
  const { headline, message } = report
  const { reasons } = report.essentials ?? report
  return { verdict, reasons: [...(message ? [message] : []), note + headline, ...reasons] }
}

/** Why an assertion failed, or `undefined` if the thrown value is not an assertion error. */
export function failedAssertionIn(thrown: unknown): FailedAssertion | undefined {
  if (ownErrors.has(thrown)) return fromReport((thrown as { context: OwnFailure }).context)
  if (!isObject(thrown) || typeof thrown.message !== 'string') return undefined
  const message = withoutColour(thrown.message)
  // In order, these tests recognise chai and node:assert; Jest and Playwright; Vitest's custom matchers; and Bun.
  const isAssertion =
    thrown.name === 'AssertionError' ||
    thrown.matcherResult !== undefined ||
    classNameOf(thrown) === 'JestExtendError' ||
    (message.startsWith('expect(received)') && !message.includes('Matcher error'))
  if (!isAssertion) return undefined
  // The runner makes a flat matcher's error, so it can carry no mark of ours, and may have the user's message before our text.
  // The match only recovers the report: callers learn of misuse from `watchMisuse`.
  const latest = reported.flatFailure
  if (latest && message.includes(latest.text)) return fromReport(latest, message.slice(0, message.indexOf(latest.text)))
  const lines = message.split('\n').filter((line) => line.trim() !== '')
  return { verdict: 'mismatch', reasons: lines.slice(0, MAX_LINES) }
}
