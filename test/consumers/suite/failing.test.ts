// Fails on purpose. The comments say what the runner must print, and for which line.
import { given, should, softly } from 'expect-grappa'
import { describe, expect, test } from './runner.js'

const tick = (ms = 5) => new Promise((resolve) => setTimeout(resolve, ms))

function tangled(): object {
  const node: Record<string, unknown> = { big: 1n }
  return Object.assign(node, { node })
}

function throwTangled(): never {
  throw tangled()
}

test('a mismatch', () => {
  expect({ id: 1 }).to.equal({ id: 2 }) // fails: id is 1, not 2
})

test('an accessor', () => {
  should(0).be.ok // fails: expected 0 to be ok
})

test('a misuse', () => {
  expect(undefined).not.to.contain(1) // fails: the subject is undefined
})

test('a flat mismatch', () => {
  expect({ id: 3 }).toBeEqualTo({ id: 4 }) // fails: id is 3, not 4
})

test('a flat misuse', () => {
  expect('7').not.toBeWithin(1, 5) // fails: the subject is the string "7"
})

test('two negations', () => {
  expect(1).not.notTo.equal(1) // fails: two negations
})

test('exception', () => {
  expect.exception(Math.random) // fails: it threw nothing
})

test('after an await', async () => {
  await tick()
  await expect(tick().then(() => 0)).resolves.to.be.true // fails: expected 0 to be true
})

test('a flat matcher after an await', async () => {
  await expect(tick().then(() => 0)).resolves.toBeAbove(1) // fails: expected 0 to be above 1
})

test('a promise that resolves', async () => {
  await expect(Promise.resolve(1)).rejects.to.exist // fails: expected a promise to be rejected
})

test('a matcher of the runner', () => {
  expect('mine').toBe('yours') // fails: yours
})

test('cycles and bigints', () => {
  expect(tangled()).to.equal({ big: 2n }) // fails: big is 1n, not 2n
})

test('cycles and bigints, flat', () => {
  expect([tangled()]).toBeEqualTo([{ big: 3n }]) // fails: [0].big is 1n, not 3n
})

test('cycles and bigints, thrown', () => {
  expect(throwTangled).not.to.throw() // fails: { big: 1n, node: [Circular] }
})

test('an uncalled matcher', () => {
  expect(1).to.equal // fails: expect(1).to.equal stops before it asserts
})

test('a filler', () => {
  expect(2).to.be // fails: no operator follows `be`
})

test('a chain that stops halfway', () => {
  should([1]).contain(1).and.have.length.of // fails: .and.have.length.of stops before it asserts
})

test('two chains that stop', () => {
  should(1) // fails: 2 chains asserted nothing
  should(Math.abs).apply(1)
})

test('a missing await', () => {
  void expect(Promise.resolve(1)).resolves.to.be.odd // fails: an `await` is missing
})

test('a missing await on a rejection', () => {
  void expect(Promise.reject(new Error('late'))).rejects.to.be.none // fails: was not awaited
})

test('a missing await on a block', () => {
  void softly(() => tick(50)) // fails: softly(…) was not awaited
})

test('a block', () => {
  given(3, (it) => {
    it.is.even // fails: 2) expected 3 to be negative
    it.is.negative
  })
})

test('an async block', async () => {
  await softly(async (soft) => {
    await tick()
    soft(5).to.be.even // fails: 1 assertion failed in softly
  })
})

test('too few assertions', () => {
  expect.assertions(2) // fails at the end: assertion
  expect(1).to.be.odd.and.be.positive
})

describe('no false alarm for', () => {
  const keptForLater = should([1]).have
  const neverUsed = should([1]).be

  test('a kept chain', async () => {
    const kept = expect(1).to.be
    const promised = expect(Promise.resolve(1)).resolves.to.be.odd
    await tick()
    kept.odd
    kept.positive
    await promised
  })

  test('a chain from outside the test', () => {
    keptForLater.length(1)
    void neverUsed
  })

  test('a condition that is not used', () => {
    should.be.above(1)
    should.have.length
    expect.to.be
  })

  test.concurrent('a slow concurrent test', async () => {
    expect(1).to.equal(await tick(60).then(() => 1))
  })

  test.concurrent('a quick concurrent test', async () => {
    expect(2).to.equal(await tick(5).then(() => 2))
  })
})
