// Moves a test's fake timers on while `expect.poll` waits in real time.
import { atLoad } from '../../base/timers.js'
import { current } from '../../runner-api/adapter.js'

interface Clock {
  tick(time: number): void
}

/**
 * The fake timers of Jest, Vitest and sinon put their clock on each global that they replace. A test may fake only some of
 * these globals, or may have wrapped one in a spy, so all are looked at.
 */
const FAKED_GLOBALS = ['Timeout', 'Interval', 'Immediate']
  .flatMap((kind) => [`set${kind}`, `clear${kind}`])
  .concat('requestAnimationFrame', 'Date')

function installedClocks(): Set<Clock> {
  const globals = globalThis as unknown as Record<string, { clock?: Partial<Clock> } | undefined>
  const clocks = FAKED_GLOBALS.map((name) => globals[name]?.clock)
  return new Set(clocks.filter((clock): clock is Clock => typeof clock?.tick === 'function'))
}

/** The fake clocks as one poll sees them. Make it when the poll starts, in the test that awaits the poll. */
export class FakeClock {
  /** How many milliseconds the poll has asked the clocks to move. */
  elapsed = 0
  private hasMoved = false
  private readonly attempts = current.adapter?.running() ?? []
  private readonly mayBeStraggler = current.adapter?.mayBeStraggler?.() ?? false

  advance(time: number): void {
    this.elapsed += time
    if (this.hasOutlivedTest()) return
    const clocks = installedClocks()
    for (const clock of clocks) clock.tick(time)
    if (clocks.size > 0 || current.adapter?.advanceClock?.(time)) this.hasMoved = true
  }

  /** A reason for the report, if the test may have fake timers that stood still. */
  whyStill(): string | undefined {
    if (this.hasMoved || this.elapsed === 0 || globalThis.setTimeout === atLoad.globalSetTimeout) return undefined
    return this.hasOutlivedTest()
      ? 'no fake clock was moved, as this poll may belong to a test that has ended'
      : '`setTimeout` has been replaced: if these are fake timers, `poll` cannot move them, so move them in the test'
  }

  /** Once the test that began the poll is over, the clock is another test's, whose verdict a tick could change. */
  private hasOutlivedTest(): boolean {
    if (this.mayBeStraggler) return true
    const beganOutsideTests = this.attempts.length === 0
    return beganOutsideTests
      ? Boolean(current.adapter?.running()?.length)
      : this.attempts.every(({ hasEnded }) => hasEnded)
  }
}
