// What a runner's entry reports about the runner's own matchers, such as `toEqual`.

/** One call of one of the runner's matchers. */
export interface MatcherRun {
  readonly name: string
  /** After `resolves` or `rejects`, this is what the promise gave. */
  readonly subject: unknown
  readonly args: readonly unknown[]
  readonly negated: boolean
  /** Whether the runner's matcher `name` holds for other values. Asking counts as no assertion. */
  readonly holds: (name: string, subject: unknown, ...args: unknown[]) => boolean
  /** Whether the matcher would now fail with another message. It is absent if the runner's messages do not show the values. */
  readonly isOutdated?: () => boolean
}

/** A run whose failure has failed a test, and is to be explained. */
export interface FailedRun extends MatcherRun {
  /** For a matcher of mocks: the calls' arguments, or their results, as they were when the matcher failed. */
  readonly history: readonly unknown[] | undefined
}
