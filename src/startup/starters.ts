// The functions that start chains and conditions without a runner's `expect`.
import type { Begin } from '../engine/chain/begin.js'
import { isProbed } from '../engine/grammar/word-lists.js'
import type { Start } from '../engine/types/chain.js'
import type { Message } from '../engine/types/message.js'
import { criteria } from '../engine/values/criteria.js'
import { expectMembers, readMissing, starter } from './expect-members.js'
import { engine } from './load-engine.js'
import type { BlockResult, ChainExpect, Should, The } from './types.js'

const begin: Begin = (subject, message) => engine().beginAnywhere(subject, message)

function starterWith(start: string, first: Begin, members: PropertyDescriptorMap): unknown {
  return new Proxy(Object.defineProperties(starter(start, first), members), {
    get: function get(target, name): unknown {
      return name in target ? Reflect.get(target, name) : readMissing(start, name, get)
    },
  })
}

function chainExpect(start: Begin): ChainExpect {
  return starterWith('expect', start, Object.getOwnPropertyDescriptors(expectMembers(start))) as ChainExpect
}

/**
 * Starts a chain, with or without a runner. It has chains only: no flat matchers.
 * @example
 * expect([1, 2, 3]).to.have.length.of(3)
 */
export const expect = chainExpect(begin)

/**
 * `should(value)` starts a chain. `should.be…`, with no call, starts a condition: a chain with no subject.
 * @example
 * should('foo').be.a('string').and.startWith('f')
 * expect({ id: 7 }).to.equal({ id: should.be.above(0) })
 */
export const should = new Proxy(starter('should', begin), {
  get: function get(target, name): unknown {
    // Symbols, and names that tools probe any object for, are read from the function. Any other name starts a
    // condition.
    const isOwn =
      name !== 'asymmetricMatch' && name !== Symbol.toPrimitive && (typeof name === 'symbol' || isProbed(name))
    return isOwn ? Reflect.get(target, name) : engine().startCondition('should', name, get)
  },
  has: (target, name) => name === 'asymmetricMatch' || name in target,
}) as Should

// A bare `should` in an expected value must fail as an unfinished condition, and not be compared as a plain function.
criteria.set(should, { finished: false, words: () => 'should', assess: () => undefined })

/**
 * Starts a chain. `the.should` starts a condition.
 * @example
 * the(1).should.be.above(0)
 */
export const the = starterWith('the', begin, {
  exception: { value: expect.exception },
  use: { value: expect.use },
  should: { get: () => engine().startCondition('the', 'should') },
}) as The

/**
 * Many assertions on one subject. All run, and one error lists those that failed. Await it if the callback is async.
 * @example
 * given({ id: 1, name: 'Ada' }, (it) => {
 *   it.has.key('id')
 *   it.has.key('name').that.is.a('string')
 * })
 */
export function given<S, R>(subject: S, callback: (it: Start<S>) => R, message?: Message | string): BlockResult<R> {
  return engine().runBlock('given', callback, message, given, (start) => start(subject).keep()) as BlockResult<R>
}

/**
 * Soft assertions. All run, and one error lists those that failed. Await it if the callback is async.
 * @example
 * softly((expect) => {
 *   expect(2).to.be.above(1)
 *   expect('text').to.contain('x')
 * })
 */
export function softly<R>(callback: (expect: ChainExpect) => R, message?: Message | string): BlockResult<R> {
  return engine().runBlock('softly', callback, message, softly, chainExpect) as BlockResult<R>
}
