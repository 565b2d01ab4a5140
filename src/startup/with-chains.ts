// Wraps a runner's `expect`, so that `expect(x).to` leads into our chains.
import { sharedRegister } from '../base/shared-state.js'
import type { AnyFunction } from '../engine/types/values.js'
import type { FlatName } from '../engine/types/words.generated.js'
import type { RunnerExpect } from '../runner-api/expect.js'
import { isJestExpect } from '../runner-api/jest.js'
import { expectMembers, readMissing } from './expect-members.js'
import { ExpectProxy, OPENING_WORDS } from './expect-proxy.js'
import { givenNames, matchers } from './flat-matchers.js'
import { engine } from './load-engine.js'
import type { WithChains } from './types.js'

/** The runner's `expect` behind each of our wrappers. */
const originals = sharedRegister<RunnerExpect>('unwrapped')
const wrappers = new WeakMap<RunnerExpect, RunnerExpect>()

export function unwrapped(expect: RunnerExpect): RunnerExpect {
  return originals.get(expect) ?? expect
}

/**
 * `openers` are the words that lead into a chain, such as `to` and `should`. `defaultMessage` is the one that Playwright's
 * `configure` was given.
 */
function wrap(expect: RunnerExpect, openers: Set<string>, defaultMessage?: unknown): RunnerExpect {
  const members = expectMembers((subject, message) => engine().beginOn(expect, subject, message))
  const source = { expect, openers, defaultMessage, isJest: isJestExpect(expect) }
  // In Playwright, `configure`, `extend` and `soft` each give a whole new `expect`. A soft one is its own `soft`.
  const derive = (next: RunnerExpect, message = defaultMessage): RunnerExpect => wrap(next, new Set(openers), message)
  const hasWholeSoft = expect.configure !== undefined && 'poll' in Object(expect.soft)
  const mode = expect.soft === expect ? 'soft' : 'plain'
  const own: Record<string, unknown> = {
    soft: (...args: unknown[]) => new ExpectProxy(source, 'soft', args).expose(),
    poll: (...args: unknown[]) => new ExpectProxy(source, 'poll', args).expose(),
    element: (...args: unknown[]) => new ExpectProxy(source, 'element', args).expose(),
    // If another plugin registers one of our names, that name belongs to the plugin from then on.
    extend(added: Record<string, unknown>): unknown {
      const result = expect.extend!(added)
      for (const name of Object.keys(added)) {
        if (added[name] === matchers[name as FlatName]) continue
        givenNames.delete(name)
        openers.delete(name)
      }
      return typeof result === 'function' ? derive(result) : result
    },
    configure: (settings: { soft?: boolean; message?: string }) =>
      derive(expect.configure!(settings), settings.message),
  }
  const modes: Record<string | symbol, unknown> = source.isJest ? { soft: own.soft, poll: members.poll } : {}
  const wrapper = new Proxy(expect, {
    // jest-expect-message copies the own properties of `expect` to a function of its own.
    ownKeys: (target) => [...new Set([...Reflect.ownKeys(target), ...Object.keys(modes)])],
    getOwnPropertyDescriptor: (target, name) =>
      Reflect.getOwnPropertyDescriptor(target, name) ?? Reflect.getOwnPropertyDescriptor(modes, name),
    set: (target, name, value) => Reflect.set(target, name, value),
    apply: function expectWithChains(_target, _this, args: unknown[]) {
      return new ExpectProxy(source, mode, args).begin()
    },
    get: function get(target, name): unknown {
      if (Object.hasOwn(modes, name) && !(name in target)) return modes[name]
      if (name === 'soft' && hasWholeSoft) return derive(target.soft as RunnerExpect)
      if (Object.hasOwn(own, name) && Reflect.get(target, name)) return own[name as string]
      if (name in target) return Reflect.get(target, name)
      if (Object.hasOwn(members, name)) return members[name as string]
      return Reflect.get(target, name) ?? readMissing('expect', name, get)
    },
  })
  originals.set(wrapper, expect)
  return wrapper
}

/**
 * Like `withChains`, but an opening word such as `to` is left alone if `taken`, one of the runner's assertions, has it
 * already.
 */
export function withChainsOnFreeWords(expect: RunnerExpect, taken: object): RunnerExpect {
  const free = [...OPENING_WORDS].filter((word) => !(word in taken))
  return free.length < OPENING_WORDS.size
    ? wrap(expect, new Set(free))
    : (withChains(expect) as unknown as RunnerExpect)
}

/**
 * Gives a runner's `expect` the chains, and forwards all else to it. The original is not changed.
 * @example
 * test.concurrent('counts for this test', (context) => {
 *   const expect = withChains(context.expect)
 *   expect(1).to.be.above(0)
 * })
 */
export function withChains<E extends AnyFunction>(runnersExpect: E): WithChains<E> {
  if (typeof runnersExpect !== 'function') {
    throw new TypeError(`withChains needs a runner's expect, but got ${engine().describe(runnersExpect)}.`)
  }
  const expect = unwrapped(runnersExpect as unknown as RunnerExpect)
  if (!wrappers.has(expect)) wrappers.set(expect, wrap(expect, new Set(OPENING_WORDS)))
  return wrappers.get(expect) as unknown as WithChains<E>
}
