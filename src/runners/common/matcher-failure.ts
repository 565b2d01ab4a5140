// Adds our Reasons to a failure of the runner's own matcher. That takes two steps. When the matcher fails, the failure is only
// noted, as the test may catch the error. When the runner records the error as a test's failure, which is before any
// `afterEach`, the engine explains it.
import type { FailedRun, MatcherRun } from '../../runner-api/matcher-run.js'
import { engine } from '../../startup/core.js'
import { type Contents, contentsOf, haveChanged } from './contents.js'

/** The matchers that we explain, under all the names that they have in Jest and Vitest. */
export const EXPLAINED =
  /^to(Be|(Strict|Contain)?Equal|MatchObject|Contain|HaveProperty)$|^(toHave(Been)?(Last|Nth)?|toBe|to|last|nth)(Called(ExactlyOnce)?|Return(ed)?|Resolved)With$/

/** An error, or a runner's copy of one. */
export interface Reported {
  message?: unknown
  stack?: unknown
  /** Vitest's diff, which it prints below the message. */
  readonly diff?: unknown
}

function historyOf({ name, subject }: MatcherRun): unknown[] | undefined {
  if (!name.endsWith('With')) return undefined
  const list = name.includes('Called') ? 'calls' : name.includes('Resolved') ? 'settledResults' : 'results'
  return (subject as { mock?: Record<string, unknown[]> } | null)?.mock?.[list]?.slice()
}

export class MatcherFailure {
  private readonly history: unknown[] | undefined
  private readonly contents: Contents

  /** `text` is the runner's message. `isReportedAs` recognises this failure among the errors that the runner records. */
  constructor(
    private readonly run: MatcherRun,
    private readonly text: string,
    readonly isReportedAs: (error: Reported) => boolean,
  ) {
    this.history = historyOf(run)
    this.contents = contentsOf([this.history ?? run.subject, ...run.args])
  }

  /** Adds Reasons to the error, if there is a fact to add and the values are still those that failed. */
  explain(error: Reported): void {
    const { text, history, contents } = this
    if (haveChanged(contents)) return
    const run: FailedRun = { ...this.run, history }
    const explained = engine().withReasons(run, text, typeof error.diff === 'string' ? error.diff : '')
    // A mock may have been called or cleared since it failed, which does no harm, as `history` is a copy.
    if (explained === text || (!history && run.isOutdated?.())) return
    // The stack comes first: it is formatted when it is first read, from the message of that moment.
    for (const field of ['stack', 'message'] as const) {
      const before = error[field]
      if (typeof before === 'string') error[field] = before.replace(text, () => explained)
    }
  }
}

/** Runs a part of explaining. Whatever goes wrong in it, the runner's own failure must stand. */
export function quietly(work: () => void): void {
  try {
    work()
  } catch {
    // The failure is left as the runner made it.
  }
}

/** `WeakRef` as it was at set-up, since a test may stub it. */
const SavedWeakRef = WeakRef
export const weakly = (failure: MatcherFailure): WeakRef<MatcherFailure> => new SavedWeakRef(failure)

const MAX_RECENT = 100
/** The failures are held weakly, since a test that catches one may go on to check that its subject is collected. */
const recentFailures = new WeakMap<unknown[], WeakRef<MatcherFailure>[]>()

/** Explains `failure` if its error is pushed on to `errors`, the runner's list for one test. Jest pushes the error in a pair. */
export function explainOnPush(errors: unknown[], failure: MatcherFailure): void {
  const recent = recentFailures.get(errors) ?? []
  if (recent.push(weakly(failure)) > MAX_RECENT) recent.shift()
  if (recentFailures.has(errors)) return
  recentFailures.set(errors, recent)
  const explain = (error: Reported): void => {
    const at = recent.findLastIndex((held) => held.deref()?.isReportedAs(error))
    if (at === -1 || explainedErrors.has(error)) return
    explainedErrors.add(error)
    recent[at]!.deref()!.explain(error)
  }
  const push = (...entries: unknown[]): number => {
    for (const entry of entries) quietly(() => explain([entry].flat()[0] as Reported))
    return Array.prototype.push.apply(errors, entries)
  }
  Object.defineProperty(errors, 'push', { value: push, configurable: true, writable: true })
}

/** The errors that have their Reasons. Jest gives the one error of a `beforeAll` to each of its tests, and it must get them once. */
const explainedErrors = new WeakSet<Reported>()
