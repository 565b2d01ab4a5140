// Reports each run of Jest's own matchers. They are wrapped in the registry that every `expect` of a test file reads. Jest
// makes the error after a matcher has returned, so the wrapper is in no stack.
import { realTimers } from '../../base/timers.js'
import type { MatcherRun } from '../../runner-api/matcher-run.js'

type Matcher = ((this: Context, subject: unknown, ...args: unknown[]) => Result) & { [IS_JESTS]?: boolean }

interface Context {
  readonly isNot?: boolean
}

interface Result {
  readonly pass: boolean
  message(): string
}

/** `failure` is Jest's message, if the assertion fails. */
type Listener = (run: MatcherRun, failure: string | undefined) => void

/** A message that took more milliseconds than this, for its diff, is not made a second time. */
const QUICK = 250
const IS_JESTS = Symbol.for('$$jest-internal-matcher')
const REGISTRY = Symbol.for('$$jest-matchers-object')

/**
 * Wraps the matchers, and returns a function to call before each test. That function wraps any that a further copy of the package
 * `expect` has registered since. Accessors on Jest's registry could see that at once, but would slow every `expect(…)` down.
 */
export function watchJestMatchers(names: RegExp, listener: Listener): () => void {
  const { matchers = {} } = (globalThis as { [REGISTRY]?: { matchers?: Record<string, Matcher> } })[REGISTRY] ?? {}
  const originals: Record<string, Matcher> = {}

  function watched(name: string, matcher: Matcher): Matcher {
    // A plugin's matcher may have one of Jest's names, and another meaning.
    if (matcher[IS_JESTS] !== true) return matcher
    originals[name] = matcher
    function wrapper(this: Context, subject: unknown, ...args: unknown[]): Result {
      const result = matcher.call(this, subject, ...args)
      const negated = Boolean(this.isNot)
      const holds: MatcherRun['holds'] = (other, ...values) => originals[other]!.apply(this, values).pass
      if (result.pass !== negated) {
        listener({ name, subject, args, negated, holds }, undefined)
        return result
      }
      const start = realTimers.now()
      const failure = result.message()
      const isQuick = realTimers.now() - start < QUICK
      const isOutdated = (): boolean => isQuick && matcher.call(this, subject, ...args).message() !== failure
      listener({ name, subject, args, negated, holds, isOutdated }, failure)
      return { ...result, message: () => failure }
    }
    // The audit's recorder wraps these matchers too, and knows its own wrapper by `inner`.
    return Object.defineProperties(wrapper, { [IS_JESTS]: { value: true }, inner: { value: matcher } })
  }

  const watchedNames = Object.keys(matchers).filter((name) => names.test(name))
  const wrappers: Record<string, Matcher> = {}
  function wrapAll(): void {
    for (const name of watchedNames) {
      const matcher = matchers[name]
      if (matcher && matcher !== wrappers[name]) matchers[name] = wrappers[name] = watched(name, matcher)
    }
  }
  wrapAll()
  return wrapAll
}
