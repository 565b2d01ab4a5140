// A test function may assert in place of returning a verdict.
import type { Report } from '../report/report.js'
import { state } from '../../base/shared-state.js'
import { isObject } from '../values/basics.js'
import { classNameOf } from '../values/classes.js'
import type { Misuse } from '../values/misuse.js'
import type { FailingVerdict } from './operator.js'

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

/** Gives the runner's own count of assertions, which it resets for each test. The layer that knows runners sets it. */
export const runnersCount = { read: (): number => 0 }

/** Gives a function that says whether anything has asserted since. */
export function watchAssertions(): () => boolean {
  const [ours, runners] = [state.tally.assertions, runnersCount.read()]
  return () => state.tally.assertions !== ours || runnersCount.read() !== runners
}

export function noteMisuse(misuse: Misuse): void {
  state.latestMisuse = { misuse: misuse.misuse, isFatal: misuse.isFatal ?? false }
}

/** Gives a function that returns the latest misuse that has been reported since, if any has. */
export function watchMisuse(): () => Misuse | undefined {
  const before = state.latestMisuse
  return () => (state.latestMisuse === before ? undefined : state.latestMisuse)
}

export function noteFlatFailure({ verdict, report }: OwnFailure, text: string): string {
  state.flatFailure = { verdict, report, text: withoutColour(text) }
  return text
}

// eslint-disable-next-line no-control-regex -- colour codes begin with the escape character
export const withoutColour = (text: string): string => text.replace(/\u001b\[[\d;]*m/g, '')

function fromReport({ verdict, report }: OwnFailure, note = ''): FailedAssertion {
  const { headline, message } = report
  const { reasons } = report.essentials ?? report
  return { verdict, reasons: [...(message ? [message] : []), note + headline, ...reasons] }
}

/** Why an assertion failed, or `undefined` if what was thrown is no assertion's error. */
export function failedAssertionIn(thrown: unknown): FailedAssertion | undefined {
  if (state.errors.has(thrown)) return fromReport((thrown as { context: OwnFailure }).context)
  if (!isObject(thrown) || typeof thrown.message !== 'string') return undefined
  const message = withoutColour(thrown.message)
  // chai and node:assert; Jest and Playwright; Vitest's custom matchers; Bun.
  const isAssertion =
    thrown.name === 'AssertionError' ||
    thrown.matcherResult !== undefined ||
    classNameOf(thrown) === 'JestExtendError' ||
    (message.startsWith('expect(received)') && !message.includes('Matcher error'))
  if (!isAssertion) return undefined
  // The runner may put the user's own message before ours.
  const latest = state.flatFailure
  if (latest && message.includes(latest.text)) return fromReport(latest, message.slice(0, message.indexOf(latest.text)))
  const lines = message.split('\n').filter((line) => line.trim() !== '')
  return { verdict: 'mismatch', reasons: lines.slice(0, MAX_LINES) }
}
