import assert from 'node:assert/strict'
import { configure } from 'expect-grappa'
import { sharedVariables } from '../../src/base/shared-state.js'

export function thrownBy(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  return undefined
}

export function errorOf(action) {
  return thrownBy(action) ?? assert.fail(`it passed: ${action}`)
}

export const rejectionOf = (chain) =>
  Promise.resolve(chain).then(
    () => assert.fail('it passed'),
    (error) => error,
  )

export const messageOf = (action) => errorOf(action).message

/** The lines of one section of a report, without their indentation. */
export function section(message, title) {
  const [, body = ''] = new RegExp(`^${title}\\n((?:  .*\\n?|\\n(?=  ))*)`, 'm').exec(message) ?? []
  return body.replace(/^ {2}/gm, '').trimEnd()
}

export const reasonsOf = (action) => section(messageOf(action), 'Reasons').replace(/^▸ /gm, '')

export const withoutDifference = (text) => text.replace(/\n\nDifference\n(?: {2}.*|\n(?= {2})|\n(?=\n {2}))*/g, '')

/** A flat matcher's error is the runner's, and has no `context`. The package keeps the data of the latest. */
function flatVerdictOf({ message }) {
  const latest = sharedVariables().flatFailure
  return latest && message.includes(latest.text) ? latest.verdict : undefined
}

/** 'mismatch' or 'misuse'. Any error that is not a report is thrown on. */
export function verdictIn(error) {
  const verdict = error.context?.verdict ?? flatVerdictOf(error)
  if (verdict === undefined) throw error
  return verdict
}

/** 'match', 'mismatch' or 'misuse'. */
export function verdictOf(action) {
  const error = thrownBy(action)
  return error === undefined ? 'match' : verdictIn(error)
}

export function assertIncludes(text, ...parts) {
  for (const part of parts) assert.ok(text.includes(part), `${JSON.stringify(part)} is not in:\n${text}`)
}

/** With every section. */
export function inFull(action) {
  const restore = configure({ brief: false })
  try {
    return action()
  } finally {
    restore()
  }
}
