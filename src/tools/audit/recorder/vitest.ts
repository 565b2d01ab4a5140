// Watches Vitest's assertions: through the count that each `expect(…)` raises, and the methods of chai's `Assertion`.
import { isMethod } from '../../../base/is-method.js'
import type { AuditHost } from '../../../runner-api/audit.js'
import type { Task } from '../../../runners/vitest/tasks.js'
import type { EndedTest } from './file-log.js'
import { noteMatcher, type RunnerHooks, subjectFor, type Watch, watchedNames } from './watch.js'

interface Flags {
  object?: unknown
  readonly negate?: boolean
  readonly promise?: string
  /** After `resolves`, `rejects` or `poll`, its stack is that of the assertion. */
  readonly error?: Error
}

type Matcher = (this: { __flags?: Flags } | undefined, ...args: unknown[]) => unknown

interface State {
  readonly assertionCalls?: number
}

interface Globals {
  readonly __vitest_worker__: { readonly filepath: string }
  readonly [states: symbol]: WeakMap<object, State>
}

function* testsIn(suite: Task, titles: readonly string[]): Iterable<EndedTest> {
  for (const task of suite.tasks ?? []) {
    const hasPassed = task.result?.state === 'pass' && !task.fails
    if (task.type !== 'test') yield* testsIn(task, [...titles, task.name])
    else
      yield {
        test: task,
        titles: [...titles, task.name],
        hasPassed,
        hasFailed: task.result?.state === 'fail',
        isConcurrent: Boolean(task.concurrent),
      }
  }
}

function watched(name: string, matcher: Matcher, watch: Watch): Matcher {
  return function auditedMatcher(...args) {
    const flags = this?.__flags
    if (!flags) return matcher.apply(this, args)
    const { object: subject, error } = flags
    const negated = Boolean(flags.negate)
    const find = () => (error ? watch.sites.inStackOf(error) : watch.sites.here(auditedMatcher))
    const outcome = flags.promise === 'rejects' ? { thrown: { value: subject } } : {}
    const standIn = (flags.object = flags.promise ? subject : subjectFor(name, subject, outcome))
    try {
      const result = matcher.apply(this, args)
      noteMatcher(watch, { name, subject, args, negated, ...outcome }, find)
      return result
    } catch (thrown) {
      noteMatcher(watch, undefined, error ? () => undefined : find)
      // Vitest shows the code of the first frame, which must be the test's.
      if ((thrown as Error | undefined)?.name === 'AssertionError' && thrown !== outcome.thrown?.value)
        Error.captureStackTrace(thrown as Error, auditedMatcher)
      throw thrown
    } finally {
      if (flags.object === standIn) flags.object = subject
    }
  }
}

export function vitestHooks(host: AuditHost): RunnerHooks {
  const globals = host.globals as unknown as Globals
  const { Assertion } = host.internals as { Assertion: { new (): object; prototype: Record<string, Matcher> } }
  const methods = Assertion.prototype
  const namesIn = watchedNames()
  const wrappers = new WeakSet<Matcher>()
  const hooks: RunnerHooks = {
    file: () => globals.__vitest_worker__.filepath,
    install(watch) {
      if (!('__flags' in new Assertion()))
        throw new Error('this version of chai keeps an assertion’s subject where we cannot see it')
      // Each `expect`, a test's own too, keeps its state in this map, and raises the count in that state when it is called.
      // Only a proxy around the state sees the count rise: Vitest redefines the count, and from version 5 does not set the state in the map again.
      const states = globals[Symbol.for('matchers-object')]!
      const watchedStates = new WeakSet<State>()
      let test: object | undefined
      function defineProperty(state: State, key: string | symbol, property: PropertyDescriptor): boolean {
        if (key === 'assertionCalls' && property.value > (state.assertionCalls ?? 0)) {
          watch.record((log) => {
            log.noteRun(() => watch.sites.here(defineProperty))
            if (test !== (test = host.runningTest())) hooks.wrapMatchers(watch)
          })
        }
        return Reflect.defineProperty(state, key, property)
      }
      states.get = (expect) => {
        const state = WeakMap.prototype.get.call(states, expect) as State | undefined
        if (!state || watchedStates.has(state)) return state
        const watchedState = new Proxy(state, { defineProperty })
        watchedStates.add(watchedState)
        states.set(expect, watchedState)
        return watchedState
      }
    },
    wrapMatchers(watch) {
      for (const name of namesIn(Object.getOwnPropertyNames(methods))) {
        if (!isMethod(methods, name) || wrappers.has(methods[name]!)) continue
        wrappers.add((methods[name] = watched(name, methods[name]!, watch)))
      }
    },
    testsIn: (file) => [...testsIn(file as Task, [])],
  }
  return hooks
}
