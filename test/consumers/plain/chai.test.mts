// A runner that is built by hand, from @vitest/expect and chai.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  type ExpectStatic,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  type MatchersObject,
} from '@vitest/expect'
import * as chai from 'chai'
import { should, withChains } from 'expect-grappa'
import { type GrappaMatchers, matchers } from 'expect-grappa/matchers'

chai.use(JestExtend)
chai.use(JestChaiExpect)
chai.use(JestAsymmetricMatchers)
const runnersExpect = chai.expect as unknown as ExpectStatic
const contract: MatchersObject = matchers
;(runnersExpect.extend as (runner: unknown, added: MatchersObject) => void)(runnersExpect, contract)
const expect = withChains(runnersExpect)
const flat = (subject: unknown) => expect(subject) as unknown as GrappaMatchers

test('chains, flat matchers and the runner’s own', async () => {
  expect({ tags: ['a'] })
    .to.have.key('tags')
    .that.has.length.of(1)
  expect({ id: 1 }).toEqual({ id: should.be.odd })
  expect({ id: 1 }).to.equal({ id: expect.any(Number) })
  flat([1, 2, 3]).toHaveLengthOf(3)
  await expect(Promise.resolve(true)).resolves.to.be.true
  assert.throws(
    () => expect({ a: 1, b: 'b'.repeat(99) }).to.equal({ a: 2, b: 'c'.repeat(99) }),
    /a is 1, not 2[^]*Difference/,
  )
  assert.throws(
    () => flat({ a: 1, b: 'b'.repeat(99) }).toBeEqualTo({ a: 2, b: 'c'.repeat(99) }),
    /a is 1, not 2[^]*Difference/,
  )
})
