import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { no, testCases, yes, equal } from '../../../support/cases.js'
import { messageOf } from '../../../support/failures.js'
import { generate, naturals } from '../../../support/subjects.js'
import { Registry, Bag } from '../../../support/classes.js'

testCases('iterators', () => [
  equal(yes, generate(1, 2), generate(1, 2)),
  equal(no, generate(1), generate(1, undefined)).says('[1] is missing (expected undefined)'),
  equal(no, generate(1, undefined), generate(1)).says('[1] is extra: undefined'),
  equal(
    yes,
    generate(0, 1),
    (function* () {
      yield* [0, 1]
    })(),
  ),
  equal(no, naturals(), generate(0, 1)),
  yes(generate(), (it) => it.be.empty),
  no(generate(1), (it) => it.contain(undefined)).says('undefined is not there'),
  equal(yes, new Bag(1, 2), new Bag(1, 2)),
  equal(no, new Bag(1, 2), new Bag(2, 1)).says('[0] is 1, not 2', '[1] is 2, not 1'),
  yes(new Bag(1, 2), (it) => it.ignoringOrder.equal(new Bag(2, 1))),
  equal(no, new Registry({}), Object.assign(new Registry({}), { [Symbol.iterator]: [].values })).says(
    '[Symbol(Symbol.iterator)] is missing (expected [Function values])',
  ),
])

describe('a one-shot iterator', () => {
  test('is read only as far as needed', () => {
    const numbers = naturals()
    should(numbers).contain(2).and.startWith(0, 1).and.not.be.empty
    assert.equal(numbers.next().value, 3)
  })

  test('is remembered for the chain, its conditions and the report', () => {
    const action = () =>
      should(generate(1, 2)).have.length(2).and.satisfy.all(should.contain(1), should.contain(2)).and.contain(3)
    assert.match(messageOf(action), /^expected Generator \[1, 2\] to have length 2/)
  })
})

test('an iterable that can be read again is not remembered', () => {
  const items = [1]
  const chain = should({ [Symbol.iterator]: () => items.values() })
  chain.not.contain(2)
  items.push(2)
  chain.contain(2)
})
