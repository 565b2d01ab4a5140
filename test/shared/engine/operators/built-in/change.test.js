import { should } from 'expect-grappa'
import * as operators from '../../../../../src/engine/operators/built-in/change.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { nested, promise, range } from '../../../../support/subjects.js'

const givesOne = () => 1

/** A function that moves a counter by `step`, and the counter's getter. */
function counter(step, value = 10) {
  const move = () => (value += step)
  const read = () => value
  return [move, read]
}

function afterChange(step, argument, word = 'change') {
  const [move, read] = counter(step)
  return on(move, argument).after((chain) => chain[word](read))
}

describeOperators(operators, {
  change() {
    const list = []
    const add = () => list.push(1)
    const read = () => list
    const opaque = new WeakMap()
    const readOpaque = () => opaque
    return {
      match: [on(...counter(1)).says('it went from 10 to 11', 'a call that leaves the value as it is'), on(add, read)],
      mismatch: [on(...counter(0)).says('it was 10 before and after', 'a call that changes the value')],
      misuse: [
        on(givesOne, 1).says('the getter is the number 1, not a function'),
        on(givesOne, readOpaque).says('the getter gives [WeakMap] both times, and a change inside it cannot be seen'),
      ],
    }
  },
  increase: () => ({
    match: [on(...counter(2)).says('it went from 10 to 12', 'a call that keeps or lowers the value')],
    mismatch: [
      on(...counter(-1)).says('it went from 10 to 9', 'a call that raises the value'),
      on(...counter(0)).says('it was 10 before and after'),
    ],
    misuse: [on(...counter('a', '')).says('the value before is the string "", not a number or a Date')],
  }),
  decrease: () => ({
    match: [on(...counter(-2)).says('it went from 10 to 8', 'a call that keeps or raises the value')],
    mismatch: [on(...counter(1)).says('it went from 10 to 11', 'a call that lowers the value')],
    misuse: [on(1, givesOne).says('the subject is the number 1, not a function')],
  }),
  by: () => ({
    match: [
      afterChange(-2, -2).says('it went from 10 to 8', 'a change by any amount but -2'),
      afterChange(-2, 2, 'decrease'),
      afterChange(0.1, 0.1, 'increase'),
    ],
    mismatch: [
      afterChange(2, 3).says('it went from 10 to 12', 'a change by 3'),
      afterChange(-2, 2).says('it went from 10 to 8'),
    ],
    misuse: [afterChange(2, '2').says('the amount is the string "2", not a number')],
  }),
  from: () => ({
    match: [afterChange(1, 10).says('they are equal', 'anything but 10 before the call')],
    mismatch: [afterChange(1, 11).says('before is 10, not 11', '11 before the call')],
    misuse: [afterChange(1, promise()).says('an argument is a promise: an `await` is probably missing')],
  }),
  into: () => ({
    match: [afterChange(1, 11).says('they are equal', 'anything but 11 after the call')],
    mismatch: [afterChange(1, 12).says('after is 11, not 12', '12 after the call')],
    misuse: [afterChange(1, should.be).says('the condition should.be is unfinished')],
  }),
})

/** A subject, and what leads to the change of a value from `before` to `after`. */
function changing(verdict, before, after, step, word = 'change') {
  let value = before
  return verdict(() => void (value = after), step).after((chain) => chain[word](() => value))
}

testCases('amounts that are bigints, fractions or decreases', () => [
  changing(yes, 2n ** 60n, 2n ** 60n + 1n, (it) => it.by(1)),
  changing(no, 2n ** 60n, 2n ** 60n + 2n, (it) => it.by(1n)).says(
    'it went from 1152921504606846976n to 1152921504606846978n',
  ),
  changing(yes, 1n, 2, (it) => it.by(1)),
  changing(yes, 0.1, 0.3, (it) => it.by(0.2)),
  changing(yes, 3, 1, (it) => it.by(2), 'decrease'),
])

testCases('long lists', () => [
  changing(yes, 0, range(100), (it) => it.into(range(100))),
  ((box) =>
    yes(
      () => void (box.n = range(60)),
      (it) => it.change(() => box.n),
    ))({ n: 0 }),
  ((list) =>
    yes(
      () => void list.push(-1),
      (it) => it.change(() => list),
    ))(range(60)),
])

testCases('a value that stays, or is too deep to copy', () => [
  no(
    () => {},
    (it) => it.increase(() => 1),
  ).says('it was 1 before and after'),
  ((deep) =>
    misuse(
      () => {},
      (it) => it.change(() => deep),
    ).says('the value is nested deeper than the limit of 1000 levels'))(nested(1100)),
])

testCases('a second word that calls the function again', () => {
  const state = { count: 0, isSent: false }
  const send = () => Object.assign(state, { count: state.count + 1, isSent: true })
  return [
    no(send, (it) => it.change(() => state.isSent))
      .after((chain) => chain.increase(() => state.count).and)
      .doubted(),
  ]
})
