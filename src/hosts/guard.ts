// What the guards of all runners share: which open chains are faults, and the error for them.
import { combinedError } from '../chain/combined-error.js'
import type { Host } from '../chain/host.js'
import type { PendingChain, Watch } from '../chain/watch.js'
import type { GuardHooks, RunnerExpect } from '../shared/runner.js'

/** Fails a test for the chains that it began and did not finish. */
export interface Guard extends GuardHooks {
  readonly watch: Watch
  /** The watch for chains on this `expect`, which may belong to one test. */
  watchFor(expect: RunnerExpect): Watch
  /** The `expect` of each running test that has one of its own. */
  ownExpects?(): RunnerExpect[]
}

/** A test that timed out runs on, and its chains then look like those of whichever test comes next. */
export function isTimeout(error: unknown): boolean {
  const message = (error as Partial<Error> | undefined)?.message ?? error
  return typeof message === 'string' && /^([Tt]est|Hook) timed out|Exceeded timeout|^Timeout of/.test(message)
}

/** Outside a test, a chain may be kept for tests that were then skipped or filtered out. */
export function isDueAtFileEnd(end: PendingChain): boolean {
  return end.owner !== undefined || end.isSurelyAbandoned
}

/** The error for the chains that were left open, if any of them is a fault. */
export function complaintAbout(
  watch: Watch,
  ends: readonly PendingChain[],
  afterTimeout: boolean,
  host: Host,
): Error | undefined {
  const suspects = new Set<string>()
  const complaints = ends.flatMap((end) => {
    const tests = end.owner?.tests ?? []
    const failed = tests.filter((test) => test.hasFailed()).length
    // A test that threw, timed out or skipped has left its chains open through no fault of theirs.
    if (failed > 0 && failed === tests.length) return []
    const complaint = end.complaint({ wasCutShort: afterTimeout || failed > 0, wasRetried: watch.wasRetried(end) })
    if (complaint && tests.length > 1) for (const { name } of tests) suspects.add(`"${name}"`)
    return complaint ?? []
  })
  watch.tidy()
  if (complaints.length === 0 || (complaints.length === 1 && suspects.size === 0)) return complaints[0]
  const amount = complaints.length === 1 ? '1 chain' : `${complaints.length} chains`
  const place = suspects.size > 0 ? ` in one of the concurrent tests ${[...suspects].slice(0, 10).join(', ')}` : ''
  return combinedError(`${amount} asserted nothing${place}`, complaints, host, '')
}
