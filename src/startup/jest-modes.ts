// Gives Jest's own matchers a custom message and `expect.soft`, which Vitest's have from Vitest.
import type { Callable } from '../engine/values/classes.js'
import type { RunnerExpect } from '../runner-api/expect.js'
import { engine } from './load-engine.js'

const takesMessage = new WeakMap<RunnerExpect, boolean>()

/** Whether Jest's `expect` refuses a second argument. It does, unless a plugin such as jest-expect-message has wrapped it. */
function refusesMessage(expect: RunnerExpect): boolean {
  if (!takesMessage.has(expect)) {
    try {
      expect(undefined, '')
      takesMessage.set(expect, true)
    } catch {
      takesMessage.set(expect, false)
    }
  }
  return !takesMessage.get(expect)
}

/** Whether the arguments of `expect(…)` have a message that is ours to show. */
export function hasOurMessage(expect: RunnerExpect, args: readonly unknown[]): boolean {
  return args.length === 2 && (typeof args[1] === 'string' || args[1] === undefined) && refusesMessage(expect)
}

/** Wraps one of Jest's matchers, so that its failure gets the `message`, and if it `isSoft`, does not end the test. */
export function inMode(name: string, matcher: Callable, message: unknown, isSoft: boolean): Callable {
  // A snapshot matcher is soft already, and finds its place in the source by the stack, which a wrapper would change.
  if (name.includes('Snapshot')) return matcher
  const fail = (thrown: unknown): void => engine().failInMode(thrown, message, isSoft)
  return (...args) => {
    try {
      const result = matcher(...args) as PromiseLike<unknown> | undefined
      return typeof result?.then === 'function' ? result.then(undefined, fail) : result
    } catch (thrown) {
      return fail(thrown)
    }
  }
}
