// Reports each run of Vitest's own matchers, which are methods of chai's `Assertion`.
import { isMethod } from '../../base/is-method.js'
import type { Callable } from '../../engine/values/classes.js'
import type { MatcherRun } from '../../runner-api/matcher-run.js'
import type { Chai } from './function-values.js'
import type { Task } from './tasks.js'

/** The state of one assertion. Each `chai.util.flag` passes through a proxy, which would add a tenth to a passing assertion. */
interface Flags {
  readonly object?: unknown
  readonly negate?: boolean
  readonly soft?: boolean
  readonly 'vitest-test'?: Task
  /** The function at which chai cuts an error's stack. */
  ssfi?: unknown
  /** Keeps inner functions from setting `ssfi`. */
  lockSsfi?: boolean | undefined
}

interface Assertion {
  readonly __flags?: Flags
}

/** A failed assertion. A soft one throws nothing: Vitest has put a copy of its `error` among the test's errors already. */
export interface Failure {
  readonly error: unknown
  readonly isRecorded: boolean
}

/** The frames that our wrappers add to an error that only passes through them, such as a getter's. */
export const WRAPPER_FRAME = /\n +at \S*\b(watchedMatcher|resultMatcher)\b.*/g

/** The errors that have passed through a wrapper. One matcher may call another, as an alias or through a tester. */
const seen = new WeakSet<object>()

/**
 * Whether Vitest has made the error without cutting its stack, as `toMatchObject` and most matchers of mocks do. Vitest would
 * show the code of our wrapper for such an error. The stack is not read to find out, since formatting it may read files.
 */
function isUncut(error: Error & { expected?: unknown }, { name, args }: MatcherRun): boolean {
  return (
    error.name === 'AssertionError' && (name === 'toMatchObject' ? error.expected === args[0] : !('showDiff' in error))
  )
}

export function watchVitestMatchers(
  { Assertion }: Chai,
  names: RegExp,
  listener: (run: MatcherRun, failure: Failure | undefined) => void,
): void {
  // Reading a name that an assertion lacks would throw in chai's proxy, and so fail every test.
  if (!('__flags' in new Assertion(undefined))) return
  const methods = Assertion.prototype as Record<string, Callable>
  const watchedNames = Object.getOwnPropertyNames(methods).filter((name) => names.test(name) && isMethod(methods, name))
  const originals = Object.fromEntries(watchedNames.map((name) => [name, methods[name]!]))

  const holds: MatcherRun['holds'] = (name, subject, ...args) => {
    try {
      originals[name]!.apply(new Assertion(subject), args)
      return true
    } catch (thrown) {
      if ((thrown as Error).name === 'AssertionError') return false
      throw thrown
    }
  }

  for (const [name, original] of Object.entries(originals)) {
    methods[name] = function watchedMatcher(this: Assertion | undefined, ...args) {
      const flags = this?.__flags
      if (!flags) return original.apply(this, args)
      const run = { name, subject: flags.object, args, negated: Boolean(flags.negate), holds }
      const softTest = flags.soft ? flags['vitest-test'] : undefined
      const recorded = softTest?.result?.errors?.length ?? 0
      const { lockSsfi } = flags
      if (!lockSsfi) flags.ssfi = watchedMatcher
      flags.lockSsfi = true
      let next: Assertion | undefined
      try {
        next = original.apply(this, args) as Assertion | undefined
      } catch (error) {
        if (typeof error !== 'object' || error === null || seen.has(error)) throw error
        seen.add(error)
        if (isUncut(error as Error, run)) Error.captureStackTrace?.(error, watchedMatcher)
        listener(run, { error, isRecorded: false })
        throw error
      } finally {
        flags.lockSsfi = lockSsfi
      }
      // chai copies the flags to the assertion that it returns for chaining.
      const nextFlags = next?.__flags
      if (nextFlags) nextFlags.lockSsfi = lockSsfi
      const error = softTest?.result?.errors?.[recorded]
      listener(run, error === undefined ? undefined : { error, isRecorded: true })
      return next
    }
  }
}
