// The guard fails a test that began a chain and did not finish it. The runner's adapter tells the guard when to check.
import { type Attempt, current, type Guard, type RunnerAdapter } from '../../runner-api/adapter.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { runnerOf } from '../../runner-api/find-runner.js'
import type { AssertionError } from '../failure/assertion-error.js'
import { combinedError } from '../failure/combined-error.js'
import { testAround } from './source-check.js'
import { Owner, type PendingChain, Watch } from './watch.js'

function warnOfDoubt({ message, stack }: Error): void {
  console.warn(
    'expect-grappa: this chain is not blamed, as it may be from a test that failed or timed out. If it is not, it is a fault:\n' +
      `  ${message.split('\n', 1)[0]}${/\n +at .*/.exec(stack ?? '')?.[0] ?? ''}`,
  )
}

interface Fault {
  readonly error: AssertionError
  /** The attempts that were running when the chain began. */
  readonly attempts: readonly Attempt[]
}

/** An open chain that may be from a test that failed or timed out. It is judged at the end of the file. */
interface DoubtedChain {
  readonly chain: PendingChain
  readonly complaint: AssertionError
  /** Whether the chain is a fault in whichever test it began. */
  readonly isFault: boolean
}

class ChainGuard implements Guard {
  private doubted: DoubtedChain[] = []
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
    return this.combine(this.takeFaults(isDue))
  }

  endFile(lostTrack: boolean): Error | undefined {
    const faults = this.takeFaults(
      (attempts, isSurelyAbandoned) => lostTrack || isSurelyAbandoned || attempts.some(({ isHook }) => !isHook),
    )
    return this.combine([...faults, ...this.settleDoubts()])
  }

  letGo(): void {
    for (const chain of this.shared.take(() => true)) chain.runUnguarded?.()
    this.shared.forgetLines()
    this.doubted = []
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
    const isFault = chain.complaint({ mayHaveThrown, mayBeFromAnotherTest, wasRetried }) !== undefined
    // A timer or a server of a test that has timed out may be calling back into the running test.
    const belongsToRunningTest =
      !chain.owner?.mayBeStraggler || attempts.some(({ name }) => name === testAround(chain.line))
    if (isFault && belongsToRunningTest) return complaint
    this.doubted.push({ chain, complaint, isFault })
    return undefined
  }

  private takeFaults(isDue: Parameters<Guard['complain']>[0]): Fault[] {
    const chains = this.shared.take((chain) => isDue(chain.owner?.attempts ?? [], chain.isSurelyAbandoned))
    const faults = chains.flatMap((chain) => {
      const error = this.faultIn(chain)
      return error ? { error, attempts: chain.owner?.attempts ?? [] } : []
    })
    this.shared.forgetLines()
    return faults
  }

  /**
   * A doubted chain fails the file if it is a fault, or has failed since. It gets only a warning if it may be from a test
   * that stands as failed, or is expected to fail.
   */
  private settleDoubts(): Fault[] {
    const isExcused = this.adapter.hasFailedTest?.()
    return this.doubted.splice(0).flatMap(({ chain, complaint, isFault }) => {
      const error = chain.failure ?? (isFault ? complaint : undefined)
      if (error && !isExcused) return { error, attempts: [] }
      warnOfDoubt(complaint)
      return []
    })
  }

  private combine(faults: readonly Fault[]): Error | undefined {
    const errors = faults.map(({ error }) => error)
    const concurrent = faults.flatMap(({ attempts }) => (attempts.length > 1 ? attempts : []))
    const suspects = [...new Set(concurrent.map(({ name }) => `"${name}"`))]
    if (errors.length === 0 || (errors.length === 1 && suspects.length === 0)) return errors[0]
    const amount = errors.length === 1 ? '1 chain' : `${errors.length} chains`
    const place = suspects.length > 0 ? ` in one of the concurrent tests ${suspects.slice(0, 10).join(', ')}` : ''
    return combinedError(`${amount} asserted nothing${place}`, errors, runnerOf(this.adapter.expect), '')
  }
}

/** The watch for a chain that begins now. It is `undefined` if no runner's entry was loaded. */
export function currentWatch(expect?: RunnerExpect): Watch | undefined {
  return current.adapter && ((current.guard ??= new ChainGuard()) as ChainGuard).watchFor(expect)
}
