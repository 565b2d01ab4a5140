// Watches Jest's assertions through its registry of matchers, which every `expect` of a test file reads.
import type { AuditHost, PassedCheck } from '../../../runner-api/audit.js'
import type { Circus, CircusTest } from '../../../runners/jest/circus.js'
import type { EndedTest } from './file-log.js'
import { noteMatcher, type RunnerHooks, subjectFor, type Watch, watchedNames } from './watch.js'

interface Context {
  readonly isNot?: boolean
  readonly promise?: string
  /** After `resolves` or `rejects`, its stack is that of the call of `expect`. */
  readonly error?: Error
}

type Matcher = ((this: Context, subject: unknown, ...args: unknown[]) => { pass?: boolean }) & { inner?: Matcher }

interface Registry {
  matchers: Record<string, Matcher>
  readonly state: { testPath: string }
}

type Block = NonNullable<Circus['rootDescribeBlock']>

function* testsIn(block: Block, titles: readonly string[]): Iterable<EndedTest> {
  for (const child of block.children!) {
    if (child.type !== 'test') yield* testsIn(child, [...titles, child.name])
    else
      yield {
        test: child,
        titles: [...titles, child.name],
        hasPassed: hasPassed(child),
        hasFailed: child.errors!.length > 0,
        isConcurrent: Boolean(child.concurrent),
      }
  }
}

const hasPassed = ({ status, errors, failing }: CircusTest & { status?: string }): boolean =>
  status === 'done' && errors!.length === 0 && !failing

function watched(name: string, matcher: Matcher, watch: Watch): Matcher {
  function auditedMatcher(this: Context, subject: unknown, ...args: unknown[]): ReturnType<Matcher> {
    const outcome = {}
    const negated = Boolean(this.isNot)
    let check: PassedCheck | undefined
    try {
      const result = matcher.call(this, subjectFor(name, subject, outcome), ...args)
      if (result.pass !== negated) check = { name, subject, args, negated, ...outcome }
      return result
    } finally {
      // To read the error's stack would fix its message, so that is left alone if the error is going to be thrown.
      noteMatcher(watch, check, () =>
        this.promise ? check && watch.sites.inStackOf(this.error) : watch.sites.here(auditedMatcher),
      )
    }
  }
  // Jest marks its own matchers with a symbol.
  for (const mark of Object.getOwnPropertySymbols(matcher))
    Object.defineProperty(auditedMatcher, mark, Object.getOwnPropertyDescriptor(matcher, mark)!)
  return auditedMatcher
}

export function jestHooks({ globals, internals }: AuditHost): RunnerHooks {
  const registry = (globals as unknown as Record<symbol, Registry>)[Symbol.for('$$jest-matchers-object')]!
  const namesIn = watchedNames()
  const wrappers = new WeakSet<Matcher>()
  let matchers: Registry['matchers']
  return {
    file: () =>
      (globals as unknown as { expect?: { getState?(): Registry['state'] } }).expect?.getState?.().testPath ??
      registry.state.testPath,
    install(watch) {
      if (!(internals as Circus | undefined)?.rootDescribeBlock) throw new Error('its tests are not run by jest-circus')
      ;({ matchers } = registry)
      // Jest's `expect(…)` reads `matchers` once. So does `expect.extend`, whose calls the command finds in no assertion.
      Object.defineProperty(registry, 'matchers', {
        get: function readMatchers() {
          if ((internals as Circus).hasStarted !== false)
            watch.record((log) => log.noteRun(() => watch.sites.here(readMatchers)))
          return matchers
        },
      })
    },
    wrapMatchers(watch) {
      for (const name of namesIn(Object.keys(matchers))) {
        const matcher = matchers[name]!
        if (wrappers.has(matcher) || wrappers.has(matcher.inner ?? matcher)) continue
        wrappers.add((matchers[name] = watched(name, matcher, watch)))
      }
    },
    testsIn: () => [...testsIn((internals as Circus).rootDescribeBlock!, [])],
  }
}
