// Values and checks for the tests of a report's wording.
import assert from 'node:assert/strict'
import { errorOf } from './failures.js'

export const rows = (length, change = () => ({})) =>
  Array.from({ length }, (_, id) => ({ id, name: `user ${id}`, ok: true, ...change(id) }))
export const user = (changes) => ({
  id: 7,
  name: 'Ada Lovelace',
  email: 'ada@example.com',
  address: { city: 'London', zip: 'N1' },
  ...changes,
})
export const LONG =
  'Cannot convert the value of the field "customer.billingAddress.postalCode" to a number, as it has letters in it'
export const hasDiff = (error) => error.showDiff || error.message.includes('\nDifference\n')
export const timesIn = (text, part) => text.split(part).length - 1

/** Holds that the report is its first line and this one reason. */
export function assertOnlyReason(action, reason) {
  const error = errorOf(action)
  assert.equal(error.message.replace(/.*/, ''), `\n\nReasons\n  ▸ ${reason.replaceAll('\n', '\n    ')}`)
  assert.equal(hasDiff(error), false)
}
