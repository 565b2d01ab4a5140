// A watch is the list of open chains: those that have begun and not yet asserted. The guard and each soft block have
// one, and fail the test for the chains that are left in it.
import type { Attempt } from '../../runner-api/adapter.js'
import { type Boundary, captureLine, locationOf, type Site } from '../call-sites/stack.js'
import type { AssertionError } from '../failure/assertion-error.js'

/**
 * How many chains of one test have their line captured. Capturing costs more than the rest of the chain, so a test that
 * asserts in a long loop stops paying for it. The limit is higher while an earlier chain is open, which is how a fault
 * or a retry begins.
 */
const LINES_NOTED = 100
const LINES_NOTED_BESIDE_AN_OPEN_CHAIN = 1000

/** The attempts that were running when a chain began. */
export class Owner {
  chains = 0

  /** With `mayBeStraggler`, the chain may instead be from an earlier test that timed out and runs on. */
  constructor(
    readonly attempts: readonly Attempt[],
    readonly mayBeStraggler = false,
  ) {}
}

/** What the guard knows, at the end of a test, that may excuse an open chain. */
export interface TestOutcome {
  /**
   * One of the concurrent tests that the chain may belong to has failed, perhaps while working out the chain's
   * arguments.
   */
  readonly mayHaveThrown: boolean
  /**
   * The chain may belong to a test that was cut short, or that runs on after a time-out. This excuses only a chain that
   * is seen to be waiting.
   */
  readonly mayBeFromAnotherTest: boolean
  /** Whether a later chain from the same line has finished. */
  readonly wasRetried: () => boolean
}

export interface PendingChain {
  /** The chain's index in the watch's list, or `CLOSED`. */
  place: number
  owner: Owner | undefined
  /** Where the chain began. */
  line: Site | undefined
  /**
   * Whether the chain stops at an uncalled operator or lacks its `await`. A chain that stops at `to` may have been kept
   * for later.
   */
  readonly isSurelyAbandoned: boolean
  /** The error that an awaited chain or block has failed with, if it has. */
  readonly failure?: AssertionError | undefined
  /** The error for this chain, unless the chain was left open through no fault of the test's. */
  complaint(outcome: TestOutcome): AssertionError | undefined
  /** Is called when the guard stops watching the chain without checking it. */
  runUnguarded?(): void
}

export const CLOSED = -1

export class Watch {
  /**
   * The open chains, oldest first. A chain that closes out of turn leaves a gap, so that its subject is not kept alive.
   */
  private readonly open: (PendingChain | undefined)[]
  /**
   * The lines of chains that began while another chain was open, and were not found open themselves. They show a retry.
   */
  private readonly laterLines: Set<Site>
  private readonly outsideTests = new Owner([])

  /** If `shared` is given, this watch keeps its chains in the list of `shared`. */
  constructor(
    readonly currentOwner: () => Owner | undefined,
    shared?: Watch,
  ) {
    this.open = shared?.open ?? []
    this.laterLines = shared?.laterLines ?? new Set()
  }

  /** Adds a chain that begins, or that was kept and now goes on. */
  add(chain: PendingChain, boundary?: Boundary): void {
    const owner = (chain.owner = this.currentOwner())
    const isAlone = this.open.length === 0
    const limit = isAlone ? LINES_NOTED : LINES_NOTED_BESIDE_AN_OPEN_CHAIN
    if (boundary && !chain.line && (owner ?? this.outsideTests).chains++ < limit) {
      chain.line = captureLine(boundary)
      if (!isAlone) this.laterLines.add(chain.line)
    }
    chain.place = this.open.push(chain) - 1
  }

  /** Adds the next link of a chain, which belongs to the same tests as the link before. */
  resume(chain: PendingChain): void {
    chain.place = this.open.push(chain) - 1
  }

  close(chain: PendingChain): void {
    const { open } = this
    if (chain.place === CLOSED) return
    open[chain.place] = undefined
    chain.place = CLOSED
    while (open.length > 0 && open[open.length - 1] === undefined) open.pop()
    if (this.laterLines.size > 0) this.forgetLines()
  }

  /** Removes and returns the chains that are still open and that `isDue` picks. */
  take(isDue: (chain: PendingChain) => boolean): PendingChain[] {
    const chains = this.open.filter((chain) => chain !== undefined)
    this.open.length = 0
    for (const chain of chains) {
      if (chain.line) this.laterLines.delete(chain.line)
      if (isDue(chain)) chain.place = CLOSED
      else this.resume(chain)
    }
    return chains.filter(({ place }) => place === CLOSED)
  }

  wasRetried({ line }: PendingChain): () => boolean {
    return () => line !== undefined && [...this.laterLines].some((later) => locationOf(later) === locationOf(line))
  }

  /**
   * Forgets the captured lines once no chain is open. A captured stack keeps its functions alive, and with them the
   * subjects.
   */
  forgetLines(): void {
    if (this.open.length === 0) this.laterLines.clear()
  }
}
