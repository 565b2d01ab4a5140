import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { Duration } from 'luxon'
import { no, testCases, yes, equal } from '../../../../support/cases.js'
import { Money, window } from '../../../../support/samples.js'
import { leniently } from '../../../../support/strict-mode.js'
import { range, throwing } from '../../../../support/subjects.js'
import { hiding, byGetter, endless, faceless } from '../../../../support/classes.js'

const byPrimitive = hiding((read) => ({
  [Symbol.toPrimitive](hint) {
    return hint === 'string' ? `${read(this)}` : 0
  },
}))

const byEquals = hiding((read) => ({
  equals(other) {
    return read(this) === read(other)
  },
}))

const byJson = hiding((read) => ({
  toJSON() {
    return read(this)
  },
  toString() {
    return JSON.stringify(read(this))
  },
}))

const throwingOnZero = hiding((read) => ({
  get value() {
    return read(this) || throwing(new Error('none'))()
  },
}))

const withText = hiding((read) => ({
  get id() {
    return read(this)
  },
  toJSON() {
    return `id ${read(this)}`
  },
}))
const unsteadyOnZero = hiding((read) => ({
  get value() {
    return read(this) || Symbol('new')
  },
}))

/** Classes whose source does not show that they hide anything. */
const shelf = new WeakMap()

const shelve = (owner, value) => shelf.set(owner, value)
const unshelve = (owner) => shelf.get(owner)
class Labelled {
  constructor(value) {
    this.kind = 'label'
    shelve(this, value)
  }
  get label() {
    return `label ${unshelve(this)}`
  }
}

class Doubled {
  constructor(value) {
    this.kind = 'number'
    shelve(this, value)
  }
  get twice() {
    return unshelve(this) * 2
  }
}

class Compared {
  constructor(value) {
    shelve(this, value)
  }
  equals(other) {
    return unshelve(this) === unshelve(other)
  }
}

testCases('hidden state', () => [
  ...[
    byPrimitive,
    byEquals,
    byGetter,
    byJson,
    (n) => new Labelled(n),
    (n) => new Doubled(n),
    (n) => new Compared(n),
  ].flatMap((make) => [
    equal(yes, make(1), make(1)),
    equal(no, make(1), make(2)),
    yes(range(6, make), (it) => it.have.members(range(6, make).reverse())),
  ]),
  equal(yes, throwingOnZero(1), throwingOnZero(0)).doubted(),
  equal(yes, throwingOnZero(0), throwingOnZero(1)).doubted(),
  equal(yes, unsteadyOnZero(0), unsteadyOnZero(-1)).doubted(),
  equal(yes, unsteadyOnZero(-1), unsteadyOnZero(0)).doubted(),
  equal(yes, endless(1), endless(2)).doubted(),
  yes(byJson({ id: 1, a: 1 }), (it) => it.excluding('id').equal(byJson({ id: 2, a: 1 }))),
  no(byJson({ id: 1, a: 1 }), (it) => it.excluding('id').equal(byJson({ id: 2, a: 2 }))).says('toJSON().a is 1, not 2'),
  yes(withText(1), (it) => it.excluding('id').equal(withText(2))),
  yes(byGetter(1), (it) => it.excluding('value').equal(byGetter(2))),
  yes(byJson('a'), (it) => it.ignoringCase.equal(byJson('A'))),
  yes(byGetter(1), (it) => it.contain({ value: 1 })),
  no(byEquals(1), (it) => it.be.empty).says('it is Hidden {}'),
  yes(faceless(1), (it) => it.have.length(0)).doubted(),
])

describe('a reader never breaks a right test', () => {
  let reads = 0
  class Odd {
    #n = 1
    get broken() {
      throw new Error(`no ${this.#n}`)
    }
    get next() {
      return this.#n + reads++
    }
    get again() {
      return new Odd()
    }
    get ready() {
      return Promise.reject(new Error(`no ${this.#n}`))
    }
    equals() {
      return false
    }
  }

  test('if it throws, is not steady or never ends', () => {
    leniently(() => should(new Odd()).equal(new Odd()))
    leniently(() => should([new Odd(), 1]).have.members([1, new Odd()]))
  })

  test('if it tells when or where an event was sent', () => {
    const sent = new window.CustomEvent('saved', { detail: 1 })
    window.document.dispatchEvent(sent)
    should(sent).equal(new window.CustomEvent('saved', { detail: 1 }))
  })

  test('if a matcher or a modifier has let a difference pass', () => {
    class Tag {
      #kind = 'tag'
      constructor(text) {
        this.text = text
      }
      toString() {
        return `${this.#kind} ${this.text}`
      }
    }
    leniently(() => should(new Tag('a')).equal(new Tag(should.be.a('string'))))
    should(new Tag('a')).ignoringCase.equal(new Tag('A'))
  })
})

test('a reader is not run where the fields are all that there is', () => {
  const [a, b] = [1, 1].map((hours) => Duration.fromObject({ hours }))
  const fields = JSON.stringify({ ...a })
  should(a).equal(b)
  assert.equal(JSON.stringify({ ...a }), fields)
})

test('a reader does not make unordered comparison quadratic', () => {
  let count = 0
  class Counted extends Money {
    get cents() {
      count++
      return super.cents
    }
  }
  const amounts = () => Array.from({ length: 1000 }, (_, n) => new Counted(n))
  should(amounts()).be.unique.and.have.members(amounts().reverse())
  assert.ok(count < 20_000, `${count} reads`)
})
