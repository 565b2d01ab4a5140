// The measurements that are made inside a real runner.
const { writeFileSync } = require('node:fs')
const { isDeepStrictEqual } = require('node:util')
const extended = require('jest-extended')
const { ABSENT, ALIKE, range, shuffled, UNCERTAIN, UNORDERED, users } = require('./data.cjs')
const { chai, earl } = require('./peers.cjs')
const { median, race, timeOf } = require('./timing.cjs')

const list = [1, 2, 3]

const matchersOf = (runnersExpect) =>
  runnersExpect.soft
    ? Object.getPrototypeOf(runnersExpect(1))
    : globalThis[Symbol.for('$$jest-matchers-object')].matchers
let unwatched

/** Before any matcher of ours is registered. */
exports.measureBare = (runnersExpect) => {
  unwatched = Object.getOwnPropertyDescriptors(matchersOf(runnersExpect))
  return race({ toHaveLength: () => runnersExpect(list).toHaveLength(3), toBe: () => runnersExpect(1).toBe(1) })
}

/** The runner's `toBe` with the wrappers that watch for failures, and with the runner's own matchers put back. */
function measureWatching(runnersExpect) {
  const holder = matchersOf(runnersExpect)
  const watched = Object.getOwnPropertyDescriptors(holder)
  const names = Object.keys(unwatched).filter((name) => watched[name].value !== unwatched[name].value)
  const withMatchers = (matchers) => () => {
    for (const name of names) Object.defineProperty(holder, name, matchers[name])
    for (let i = 0; i < 1000; i++) runnersExpect(1).toBe(1)
  }
  const times = race({ watched: withMatchers(watched), unwatched: withMatchers(unwatched) }, { rounds: 101 })
  withMatchers(watched)()
  return times
}

const inShortTests = []

/** The guard notes the line of a test's first 100 chains, so these cost more than those of a long loop. */
exports.measureShortTest = (expect) => void inShortTests.push(timeOf(() => expect(list).to.have.length.of(3), 100))

/** For each negated search: its times on 300 and on 3,000 items of each sort, without strict mode and with it. */
function measureAbsent(should, configure) {
  const results = {}
  for (const strict of [false, true]) {
    const restore = configure({ strict })
    for (const [word, make] of Object.entries(ABSENT)) {
      for (const [sort, item] of Object.entries(ALIKE)) {
        const [small, large] = [300, 3000].map((n) =>
          make(
            should,
            range(n, item),
            range(n, (id) => item(n + id)),
          ),
        )
        ;(results[word] ??= {})[strict ? `${sort}, strict` : sort] = race({ small, large }, { rounds: 5 })
      }
    }
    restore()
  }
  return results
}

exports.measure = ({ runnersExpect, configure, expect, should, bare }) => {
  const results = { bare, firstChains: median(inShortTests) }
  const inMode = (strict) => () => {
    configure({ strict })
    for (let i = 0; i < 1000; i++) expect(list).to.have.length.of(3)
  }
  results.modes = race({ lenient: inMode(false), strict: inMode(true) }, { rounds: 101 })
  configure({ strict: false })
  results.chain = race({
    ours: () => expect(list).to.have.length.of(3),
    chai: () => chai(list).to.have.lengthOf(3),
    earl: () => earl(list).toHaveLength(3),
  })
  results.watching = measureWatching(runnersExpect)
  results.forwarded = race(
    { ours: () => expect(1).toBe(1), runnersExpect: () => runnersExpect(1).toBe(1) },
    { rounds: 101 },
  )

  // Under other names, so that both plugins pay for the same set of registered matchers.
  runnersExpect.extend({
    theirSize: extended.toBeArrayOfSize,
    theirStart: extended.toStartWith,
    theirMembers: extended.toIncludeSameMembers,
  })
  const flat = {
    length: { ours: () => runnersExpect(list).toHaveLengthOf(3), theirs: () => runnersExpect(list).theirSize(3) },
    start: { ours: () => runnersExpect('abc').toStartWith('a'), theirs: () => runnersExpect('abc').theirStart('a') },
  }
  results.flat = { length: race(flat.length, { rounds: 101 }), start: race(flat.start, { rounds: 101 }) }

  const [many, same] = [users(5000), users(5000)]
  results.equal = race(
    {
      ours: () => expect(many).to.equal(same),
      runnersExpect: () => runnersExpect(many).toStrictEqual(same),
      node: () => isDeepStrictEqual(many, same),
    },
    { rounds: 9 },
  )

  const sized = (make) => race({ small: make(should, 3000), large: make(should, 30_000) }, { rounds: 15, roundMs: 100 })
  results.scaling = Object.fromEntries(Object.entries(UNORDERED).map(([name, make]) => [name, sized(make)]))

  for (const [name, make] of Object.entries(UNCERTAIN)) {
    const [small, large] = [200, 2000].map((n) => make(should, n, (type) => runnersExpect.any(type)))
    results.scaling[`${name}, from 200`] = race({ small, large }, { rounds: 15, roundMs: 100 })
  }

  results.absent = measureAbsent(should, configure)

  const [few, lots] = [3000, 30_000].map((n) => Object.fromEntries(users(n).map(({ name }) => [name, 1])))
  results.nativeKeys = race({ small: () => Object.keys(few), large: () => Object.keys(lots) })

  const [found, wanted] = [users(3000), shuffled(users(3000))]
  results.peers = {
    earl: timeOf(() => earl(found).toEqualUnsorted(wanted), 1),
    chai: timeOf(() => chai(found).to.have.deep.members(wanted), 1),
    'jest-extended': timeOf(() => runnersExpect(found).theirMembers(wanted), 1),
  }

  runnersExpect.addEqualityTesters([() => undefined])
  results.tester = race({ members: UNORDERED.members(should, 3000) }, { rounds: 5 })
  results.tester.unique = timeOf(UNORDERED.unique(should, 3000), 1)
  writeFileSync('results.json', JSON.stringify(results))
}
