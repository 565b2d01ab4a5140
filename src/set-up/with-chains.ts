import type { RunnerExpect } from '../shared/runner.js'
import { slot } from '../shared/slot.js'
import type { WithChains } from '../types/starters.js'
import type { AnyFunction } from '../types/values.js'
import { ExpectProxy } from './expect-proxy.js'
import { expectMembers } from './members.js'
import { engine } from './load-engine.js'

const originals = slot('unwrapped', () => new WeakMap<RunnerExpect, RunnerExpect>())
const wrappers = new WeakMap<RunnerExpect, RunnerExpect>()

export function unwrapped(expect: RunnerExpect): RunnerExpect {
  return originals.get(expect) ?? expect
}

function wrap(expect: RunnerExpect): RunnerExpect {
  const members = expectMembers((subject) => engine().beginOn(expect, subject, undefined))
  const modes = {
    soft: (...args: unknown[]) => new ExpectProxy(expect, 'soft', args).expose(),
    poll: (...args: unknown[]) => new ExpectProxy(expect, 'poll', args).expose(),
  }
  const wrapper = new Proxy(expect, {
    apply: (_target, _this, args: unknown[]) => new ExpectProxy(expect, 'plain', args).expose(),
    get(target, name): unknown {
      if ((name === 'soft' || name === 'poll') && target[name]) return modes[name]
      return name in target || !Object.hasOwn(members, name) ? Reflect.get(target, name) : members[name as string]
    },
  })
  originals.set(wrapper, expect)
  return wrapper
}

/**
 * Gives a runner's `expect` the chains, and forwards all else to it. The original is not changed.
 * @example
 * test.concurrent('counts for this test', (context) => {
 *   const expect = withChains(context.expect)
 *   expect(1).to.be.above(0)
 * })
 */
export function withChains<E extends AnyFunction>(hostExpect: E): WithChains<E> {
  if (typeof hostExpect !== 'function') {
    throw new TypeError(`withChains needs a runner's expect, but got ${engine().describe(hostExpect)}.`)
  }
  const expect = unwrapped(hostExpect as unknown as RunnerExpect)
  if (!wrappers.has(expect)) wrappers.set(expect, wrap(expect))
  return wrappers.get(expect) as unknown as WithChains<E>
}
