// A test function may assert in place of returning a verdict.
import type { Report } from '../report/render.js'
import { register } from '../shared/slot.js'
import { isObject } from '../values/basics.js'
import { classNameOf } from '../values/classes.js'

const ownErrors = register('errors')
const MAX_LINES = 8

// eslint-disable-next-line no-control-regex -- colour codes begin with the escape character
export const withoutColour = (text: string): string => text.replace(/\u001b\[[\d;]*m/g, '')

/** Why an assertion failed, or `undefined` if what was thrown is no assertion's error. */
export function reasonsIn(thrown: unknown): string[] | undefined {
  if (ownErrors.has(thrown)) {
    const { headline, message, reasons } = (thrown as { context: { report: Report } }).context.report
    return [...(message ? [message] : []), headline, ...reasons]
  }
  if (!isObject(thrown) || typeof thrown.message !== 'string') return undefined
  const message = withoutColour(thrown.message)
  // chai and node:assert; Jest and Playwright; Vitest's custom matchers; Bun.
  const isAssertion =
    thrown.name === 'AssertionError' ||
    thrown.matcherResult !== undefined ||
    classNameOf(thrown) === 'JestExtendError' ||
    (message.startsWith('expect(received)') && !message.includes('Matcher error'))
  if (!isAssertion) return undefined
  const lines = message.split(/\n\nWhat we (?:expected|got)/)[0]!.split('\n')
  return lines
    .filter((line) => line.trim() !== '' && line !== 'Reasons')
    .map((line) => line.replace(/^ {2}▸ /, ''))
    .slice(0, MAX_LINES)
}
