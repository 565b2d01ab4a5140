import { no, testCases, yes } from '../../../../support/cases.js'
import { Bag, Box } from '../../../../support/classes.js'

class Queue {
  #items
  constructor(...items) {
    this.#items = items
  }
  take() {
    return this.#items.shift()
  }
}

class SizedQueue extends Queue {
  size = 1
}

class Asked {
  #items = [1]
  get isEmpty() {
    return this.#items.length === 0
  }
}

class Listed {
  #items = [1]
  toJSON() {
    return this.#items
  }
}

const named = (queue) => Object.assign(queue, { name: 'jobs' })

testCases('what an object keeps in private is neither counted nor searched', () => [
  yes(new Queue(1), (it) => it.be.empty).doubted(),
  no(new Queue(1), (it) => it.be.present).doubted(),
  yes(new Queue(1), (it) => it.have.length(0)).doubted(),
  no(new Queue(1), (it) => it.have.length(1)).doubted(),
  yes(new Queue(1), (it) => it.have.length.below(1)).doubted(),
  no(new Queue(1), (it) => it.contain(1)).doubted(),
  no(new Queue(1), (it) => it.contain.anyOf(1, 2)).doubted(),
  no(new Queue(1), (it) => it.have.value(1)).doubted(),
  no(new Asked(), (it) => it.contain(1)).doubted(),
  no(new Listed(), (it) => it.contain(1)).doubted(),
  yes(named(new Queue(1)), (it) => it.contain.only('jobs')).doubted(),
])

testCases('what can be seen is not doubted', () => [
  no(named(new Queue(1)), (it) => it.be.empty),
  yes(named(new Queue(1)), (it) => it.contain('jobs')),
  no(named(new Queue(1)), (it) => it.contain({ name: 'other' })),
  yes(new SizedQueue(1), (it) => it.have.length(1)),
  no(new Box(1), (it) => it.contain(2)),
  no(new Bag(1), (it) => it.contain(2)),
])
