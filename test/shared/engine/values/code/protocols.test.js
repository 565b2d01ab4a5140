import { Data, Either, Exit, HashMap, List, Option } from 'effect'
import { should } from 'expect-grappa'
import { err, ok } from 'neverthrow'
import { equal, misuse, no, testCases, yes } from '../../../../support/cases.js'

class NotFound extends Data.TaggedError('NotFound') {}

testCases('a value that is iterable only for `yield*` is no list', () => [
  ...[ok, err, Option.some, Either.right, Either.left, Exit.succeed, Exit.fail, (n) => HashMap.make(['a', n])].flatMap(
    (make) => [equal(yes, make(2), make(2)), equal(no, make(2), make(3))],
  ),
  equal(yes, new NotFound({ id: 2 }), new NotFound({ id: 2 })),
  equal(no, new NotFound({ id: 2 }), new NotFound({ id: 3 })).doubted(),
  no(ok([1, 2]), (it) => it.be.empty),
  no(ok(undefined), (it) => it.be.empty),
  yes(ok(1), (it) => it.have.key('value')),
  misuse(ok([1, 2]), (it) => it.have.members([])),
])

class Maybe {
  constructor(value) {
    this.value = value
  }
  [Symbol.iterator]() {
    let steps = 0
    return { next: () => ({ value: this.value, done: steps++ > 0 }) }
  }
}

const draining = (...items) => ({
  *[Symbol.iterator]() {
    while (items.length > 0) yield items.shift()
  },
})

testCases('a collection stays one', () => [
  yes(List.make(1, 2), (it) => it.have.members([2, 1])),
  yes(new Maybe(1), (it) => it.have.members([1])),
])

test('finding out takes no item from a collection', () => {
  should(draining(1, 2)).have.members([1, 2])
})
