import assert from 'node:assert/strict'
import { Temporal } from '@js-temporal/polyfill'
import { should } from 'expect-grappa'
import { misuse, no, testCases, yes } from '../../../support/cases.js'
import { verdictOf } from '../../../support/failures.js'
import { day } from '../../../support/samples.js'
import { Rank } from '../../../support/classes.js'

const date = (text) => Temporal.PlainDate.from(text)

testCases('order', () => [
  yes(date('2020-01-01'), (it) => it.be.before(date('2020-01-02'))),
  no(date('2020-01-02'), (it) => it.be.below(date('2020-01-01'))).says(
    'Temporal.PlainDate 2020-01-02 is after Temporal.PlainDate 2020-01-01',
  ),
  no(date('2020-01-01'), (it) => it.be.after(date('2020-01-01'))).says(
    'Temporal.PlainDate 2020-01-01 is equal to Temporal.PlainDate 2020-01-01',
  ),
  yes(['2019-12-31', '2020-01-01'].map(date), (it) => it.be.sorted),
  misuse(date('2020-01-01'), (it) => it.be.before(Temporal.PlainTime.from('10:00'))).says(
    'Temporal.PlainDate 2020-01-01 cannot be compared with Temporal.PlainTime 10:00:00',
  ),
  misuse(date('2020-01-01'), (it) => it.be.before(new Date(0))).says(
    'Temporal.PlainDate 2020-01-01 cannot be compared with 1970-01-01T00:00:00.000Z',
  ),
  yes(new Rank(2), (it) => it.be.above(new Rank(1))),
  yes(new Rank('big'), (it) => it.be.above(new Rank(1))),
  misuse(new Rank('x'), (it) => it.be.above(new Rank(1))).says('`compare` of the value type Rank returned no number'),
])

test.each([
  ['a Date', new Date()],
  ['an Instant', Temporal.Instant.fromEpochMilliseconds(0)],
  ['a value type', day(1)],
  ['a number', 1],
])('a PlainDate cannot be compared with %s, which has another order', (_, other) => {
  assert.equal(
    verdictOf(() => should(date('2020-01-01')).not.be.above(other)),
    'misuse',
  )
})
