// The guard fails a test that began a chain and did not finish it. The runner's adapter tells the guard when to check.
import { type Attempt, current, type Guard, type RunnerAdapter } from '../../runner-api/adapter.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { runnerOf } from '../../runner-api/find-runner.js'
import type { AssertionError } from '../failure/assertion-error.js'
import { combinedError } from '../failure/combined-error.js'
import { Owner, type PendingChain, Watch } from './watch.js'

function warnOfDoubt({ message, stack }: Error): void {
  console.warn(
    'expect-grappa: this chain is not blamed, as it may be from a test that failed or timed out. If it is not, it is a fault:\n' +
      `  ${message.split('\n', 1)[0]}${/\n +at .*/.exec(stack ?? '')?.[0] ?? ''}`,
  )
}

class ChainGuard implements Guard {
  private readonly shared = new Watch(() => this.ownerOf(this.adapter.running()))
  private readonly ownWatches = new WeakMap<RunnerExpect, Watch>()
  private readonly owners = new WeakMap<readonly Attempt[], Owner>()

  private get adapter(): RunnerAdapter {
    return current.adapter!
  }

  /**
   * The watch for chains on this `expect`, which may belong to one test. It is `undefined` if nothing would check the
   * chains.
   */
  watchFor(expect?: RunnerExpect): Watch | undefined {
    const { adapter } = this
    if (!adapter.running()) return undefined
    if (!expect || expect === adapter.expect) return this.shared
    const running = this.ownWatches.has(expect) ? undefined : adapter.runningOn?.(expect)
    if (running) this.ownWatches.set(expect, new Watch(() => this.ownerOf(running()), this.shared))
    return this.ownWatches.get(expect) ?? this.shared
  }

  complain(isDue: (attempts: readonly Attempt[], isSurelyAbandoned: boolean) => boolean): Error | undefined {
    return this.complainOf(this.shared.take((chain) => isDue(chain.owner?.attempts ?? [], chain.isSurelyAbandoned)))
  }

  endFile(lostTrack: boolean): Error | undefined {
    return this.complain(
      (attempts, isSurelyAbandoned) => lostTrack || isSurelyAbandoned || attempts.some(({ isHook }) => !isHook),
    )
  }

  letGo(): void {
    for (const chain of this.shared.take(() => true)) chain.runUnguarded?.()
    this.shared.forgetLines()
  }

  private ownerOf(attempts: readonly Attempt[] | undefined): Owner | undefined {
    if (!attempts?.length) return undefined
    if (this.adapter.mayBeStraggler?.()) return new Owner(attempts, true)
    let owner = this.owners.get(attempts)
    if (!owner) this.owners.set(attempts, (owner = new Owner(attempts)))
    return owner
  }

  private faultIn(chain: PendingChain): AssertionError | undefined {
    const attempts = chain.owner?.attempts ?? []
    const failed = attempts.filter((attempt) => attempt.hasFailed())
    // A test that threw, timed out or skipped itself had no chance to finish its chains.
    if (failed.length > 0 && failed.length === attempts.length) return undefined
    const wasRetried = this.shared.wasRetried(chain)
    const complaint = chain.complaint({ mayHaveThrown: false, mayBeFromAnotherTest: false, wasRetried })
    const mayHaveThrown = failed.length > 0
    // A test that skipped itself is not waiting for anything, so a waiting chain cannot be that test's.
    const mayBeFromAnotherTest = failed.some(({ wasSkipped }) => !wasSkipped) || chain.owner?.mayBeStraggler === true
    if (!complaint || !(mayHaveThrown || mayBeFromAnotherTest)) return complaint
    if (chain.complaint({ mayHaveThrown, mayBeFromAnotherTest, wasRetried })) return complaint
    warnOfDoubt(complaint)
    return undefined
  }

  private complainOf(chains: readonly PendingChain[]): Error | undefined {
    const suspects = new Set<string>()
    const complaints = chains.flatMap((chain) => {
      const attempts = chain.owner?.attempts ?? []
      const complaint = this.faultIn(chain)
      if (complaint && attempts.length > 1) for (const { name } of attempts) suspects.add(`"${name}"`)
      return complaint ?? []
    })
    this.shared.forgetLines()
    if (complaints.length === 0 || (complaints.length === 1 && suspects.size === 0)) return complaints[0]
    const amount = complaints.length === 1 ? '1 chain' : `${complaints.length} chains`
    const place = suspects.size > 0 ? ` in one of the concurrent tests ${[...suspects].slice(0, 10).join(', ')}` : ''
    return combinedError(`${amount} asserted nothing${place}`, complaints, runnerOf(this.adapter.expect), '')
  }
}

/** The watch for a chain that begins now. It is `undefined` if no runner's entry was loaded. */
export function currentWatch(expect?: RunnerExpect): Watch | undefined {
  return current.adapter && ((current.guard ??= new ChainGuard()) as ChainGuard).watchFor(expect)
}
