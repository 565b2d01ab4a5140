import { slot } from './slot.js'

/** As much of a runner's `expect` as we rely on. Only the call is certain: chai's has none of the rest. */
export interface RunnerExpect {
  (...args: unknown[]): object
  extend?(matchers: object): RunnerExpect | undefined
  getState?(): { assertionCalls?: number } | undefined
  anything?(): { getMatcherContext?(expect: RunnerExpect): object }
  addEqualityTesters?(testers: unknown[]): void
  soft?(...args: unknown[]): object
  poll?(...args: unknown[]): object
}

/** What a runner's hooks and its host ask of the guard. */
export interface GuardHooks {
  endTest(): Error | undefined
  endFile(): Error | undefined
  /** The `expect` whose assertions the runner counts for the running test, if that is not the shared one. */
  countingExpect?(): RunnerExpect | undefined
  /** Called with each error before it is thrown. */
  note?(error: Error): void
}

/** A test, or a hook, of a runner that has no `expect`. Its set-up entry keeps this record for the guard. */
export interface PlainTest {
  readonly name: string
  readonly isHook: boolean
  hasEnded: boolean
  /** What it threw, or `true` if it was cut short in another way. */
  failure: unknown
}

interface SetUp {
  /** The runner that a set-up entry was loaded for. Mocha and node:test are 'plain'. */
  runner: 'vitest' | 'jest' | 'plain' | undefined
  expect: RunnerExpect | undefined
  /** Made with the first chain. Until then, the runner's hooks have nothing to do. */
  guard: GuardHooks | undefined
  /** Under a plain runner: the tests that may be executing now. It is replaced, and never changed. */
  running: readonly PlainTest[]
}

export const setUp = slot<SetUp>('set-up', () => ({
  runner: undefined,
  expect: undefined,
  guard: undefined,
  running: [],
}))

/** A hook that fails with the guard's complaint, if it has one. */
export function guardHook(moment: 'endTest' | 'endFile'): () => void {
  return () => {
    const complaint = setUp.guard?.[moment]()
    if (complaint) throw complaint
  }
}

export function addToCount(expect: RunnerExpect, assertions: number): void {
  const state = expect.getState?.()
  if (state?.assertionCalls !== undefined) state.assertionCalls += assertions
}

export function isJest(expect: object): boolean {
  return 'extractExpectedAssertionsErrors' in expect
}

/** Vitest's `expect` is built on chai's, whose `fail` it keeps. */
export function isVitest(expect: object): boolean {
  return 'soft' in expect && 'fail' in expect
}

export interface JestTest {
  readonly type: 'test'
  readonly name: string
  readonly errors: readonly unknown[]
  readonly failing?: boolean
  readonly invocations: number
}

export interface JestBlock {
  readonly type: 'describeBlock'
  readonly name: string
  readonly children: readonly (JestBlock | JestTest)[]
  readonly hooks: { readonly fn: unknown }[]
}

interface JestRun {
  hasStarted: boolean
  readonly currentlyRunningTest: JestTest | null
  readonly rootDescribeBlock: JestBlock
}

/** What jest-circus, Jest's default test runner, knows of this file. */
export function jestRun(): JestRun | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL')
  return key && (globalThis as unknown as Record<symbol, JestRun>)[key]
}

/** Tells `listener` of each value that a runner assigns to a field of its own state. */
export function onAssign<T extends object, K extends keyof T>(
  state: T,
  field: K,
  listener: (next: T[K]) => void,
): void {
  let value = state[field]
  Object.defineProperty(state, field, {
    configurable: true,
    enumerable: true,
    get: () => value,
    set(next: T[K]) {
      value = next
      listener(next)
    },
  })
}
