import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import Immutable from 'immutable'
import QuickLRU from 'quick-lru'
import { ref } from 'vue'
import { no, testCases, yes } from '../../../support/cases.js'
import { nested } from '../../../support/subjects.js'
import { Rank, Registry } from '../../../support/classes.js'

class FullRegistry extends Registry {
  *values() {
    for (const key of this.keys()) yield this.get(key)
  }
}

testCases('maps of other makes', () => [
  yes(new Registry({ a: 1 }), (it) => it.contain(1)),
  no(new FullRegistry({ a: 1 }), (it) => it.contain(2)).says('2 is not there'),
  yes(new FullRegistry({ a: 1 }), (it) => it.contain.only({ a: 1 })),
  yes({ has: (key) => key === 'a', get: () => 1, keys: () => ['a'] }, (it) => it.have.only.keys('a')),
  no(new Headers({ a: '1' }), (it) => it.have.key(1)).says('1 is missing'),
  no(new Headers({ a: '1' }), (it) => it.contain({ B: '1' })).says(
    '{ B: "1" } is not there',
    '.get("B") is missing (expected "1")',
  ),
  no(new URLSearchParams('a=1&a=2'), (it) => it.contain({ a: '3' })).says(
    '{ a: "3" } is not there',
    '"a" has the values "1", "2", and not "3"',
  ),
  no(new URLSearchParams('a=1&a=2'), (it) => it.contain.only({ a: '1' })).says('1 item extra: ["a", "2"]'),
  yes(Immutable.Map({ id: 1, a: 1 }), (it) => it.excluding('id').contain({ id: 2, a: 1 })),
  yes(Immutable.List([{ id: 1 }]), (it) => it.excluding('[0].id').equal(Immutable.List([{ id: 2 }]))),
  yes(ref({ id: 1, a: 1 }), (it) => it.excluding('id').equal(ref({ a: 1 }))),
  yes({ a: ref({ b: [1] }) }, (it) => it.have.path('a.b[0]', 1)),
  yes({ a: ref([{ b: 1, c: 2 }]) }, (it) => it.have.subset({ a: [{ b: 1 }] })),
  yes(
    nested(3, (inner) => new Rank(inner), 1),
    (it) => it.have.length(1),
  ),
])

test.each([
  ['key', (it) => it.have.key('a').that.equals(1)],
  ['keys', (it) => it.have.keys('a', 'b')],
  ['path', (it) => it.have.path('a', 1)],
  ['subset', (it) => it.have.subset({ a: 1 })],
  ['subset of a Map', (it) => it.have.subset(new Map([['a', 1]]))],
  ['contain', (it) => it.contain({ a: 1 }, 2)],
  ['only', (it) => it.contain.only({ a: 1, b: 2, c: 3 })],
])('`%s` evicts nothing from a cache', (_, check) => {
  const cache = new QuickLRU({ maxSize: 2 }).set('a', 1).set('b', 2).set('c', 3)
  const before = [...cache.entriesAscending()]
  check(should(cache))
  assert.deepEqual([...cache.entriesAscending()], before)
})
