// The types of a runner's own objects, as far as we rely on them.

/** A runner's `expect`. Only the call is certain: chai's `expect` has none of the members. */
export interface RunnerExpect {
  (...args: unknown[]): object
  extend?(matchers: object): RunnerExpect | undefined
  getState?(): { assertionCalls?: number } | undefined
  anything?(): { getMatcherContext?(expect: RunnerExpect): MatcherContext }
  addEqualityTesters?(testers: unknown[]): void
  /** Playwright's: gives a new `expect` with these settings. */
  configure?(settings: { soft?: boolean }): RunnerExpect
  readonly soft?: (...args: unknown[]) => object
  readonly poll?: (...args: unknown[]) => object
  /** Vitest's, in browser mode. */
  readonly element?: (...args: unknown[]) => object
}

/** A custom equality tester, as `expect.addEqualityTesters` takes it. */
export type Tester = (
  this: { equals(a: unknown, b: unknown, testers?: readonly Tester[]): boolean },
  a: unknown,
  b: unknown,
  testers: readonly Tester[],
) => boolean | undefined

export type Differ = (expected: unknown, actual: unknown, options: object) => string | null | undefined

export type Colours = Record<
  'EXPECTED_COLOR' | 'RECEIVED_COLOR' | 'INVERTED_COLOR' | 'DIM_COLOR' | 'BOLD_WEIGHT',
  (text: string) => string
>

/** The `this` that a runner gives to a matcher from `expect.extend`. */
export interface MatcherContext {
  readonly isNot?: boolean
  readonly promise?: string
  /** After `resolves` or `rejects`: the error that Jest has made in advance, and will throw. */
  readonly error?: Error
  readonly customTesters?: readonly Tester[]
  readonly utils?: Partial<Colours> & {
    readonly diff?: Differ
    readonly stringify?: (value: unknown, maxDepth: number, options: object) => string
  }
}
