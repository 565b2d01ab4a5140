import assert from 'node:assert/strict'
import { Temporal } from '@js-temporal/polyfill'
import { should } from 'expect-grappa'
import { messageOf } from '../../../../support/failures.js'
import * as operators from '../../../../../src/engine/operators/built-in/dates.js'
import { no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { day } from '../../../../support/subjects.js'

describeOperators(operators, {
  before: () => ({
    match: [
      on(day('2020-01-01'), day('2020-01-02')).says(
        '2020-01-01T00:00:00.000Z is 1 d earlier than 2020-01-02T00:00:00.000Z',
        'a value no earlier than 2020-01-02T00:00:00.000Z',
      ),
    ],
    mismatch: [
      on(day('2020-01-03'), day('2020-01-02')).says(
        '2020-01-03T00:00:00.000Z is 1 d later than 2020-01-02T00:00:00.000Z',
        'a value earlier than 2020-01-02T00:00:00.000Z',
      ),
      on(day('2020-01-02'), day('2020-01-02')).says('2020-01-02T00:00:00.000Z is equal to 2020-01-02T00:00:00.000Z'),
    ],
    misuse: [on(1, 2).says('the subject is the number 1, not a Date')],
  }),
  after: () => ({
    match: [
      on(day('2020-01-02'), day('2020-01-01')).says(
        '2020-01-02T00:00:00.000Z is 1 d later than 2020-01-01T00:00:00.000Z',
        'a value no later than 2020-01-01T00:00:00.000Z',
      ),
    ],
    mismatch: [
      on(day('2020-01-01'), day('2020-01-01')).says(
        '2020-01-01T00:00:00.000Z is equal to 2020-01-01T00:00:00.000Z',
        'a value later than 2020-01-01T00:00:00.000Z',
      ),
    ],
    misuse: [on(day('2020-01-02'), '2020-01-01').says('the bound is the string "2020-01-01", not a Date')],
  }),
  validDate: () => ({
    match: [on(day('2020-01-01')).says('it is 2020-01-01T00:00:00.000Z', 'an invalid Date')],
    mismatch: [on(new Date(NaN)).says('it is Invalid Date', 'a valid Date')],
    misuse: [on('2020-01-01').says('the subject is the string "2020-01-01", not a Date')],
  }),
  dateString: () => ({
    match: [
      on('2024-02-29T12:00:00Z').says('it names a real day', 'a string that names no date'),
      on('2024-02-29'),
      on('2/29/2024'),
      on('Thu, 29 Feb 2024 12:00:00 GMT'),
      on('February 29, 2024'),
    ],
    mismatch: [
      on('2023-02-29').says('there is no day 29 in month 2 of 2023', 'a string that names a date'),
      on('version 1').says('it does not begin with a year, a month and a day in a known form'),
      on('2024-01-01T25:00').says('its time cannot be read'),
    ],
    misuse: [on(20240229).says('the subject is the number 20240229, not a string')],
  }),
})

testCases('a date string must name a real day and time', () => [
  yes('29 feb 2024', (it) => it.be.a.dateString),
  no('Feb 30, 2024', (it) => it.be.a.dateString).says('there is no day 30 in month 2 of 2024'),
  no('2024-02-29T25:00', (it) => it.be.a.dateString).says('its time cannot be read'),
])

test('only a report on Dates speaks of milliseconds', () => {
  const mentionsThem = (moment) => messageOf(() => should(moment).be.before(moment)).includes('millisecond')
  assert.deepEqual([new Date(0), new Temporal.PlainDate(2020, 1, 1)].map(mentionsThem), [true, false])
})
