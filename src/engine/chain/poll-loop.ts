// The loop of `expect.poll`: when it tries, and when it gives up.
import { realTimers } from '../../base/timers.js'
import { describe } from '../report/show.js'
import type { PollOptions } from '../types/poll-options.js'
import { isObject } from '../values/basics.js'

/** Calls `attempt` until it gives `true`, or the time is up. */
export type Repeat = (attempt: (...args: unknown[]) => Promise<boolean>) => Promise<void>

/** The defaults in milliseconds, which are those of Vitest's `expect.poll`. */
export const [TIMEOUT, INTERVAL] = [1000, 50]
/** How many milliseconds a try that is under way may run past the time-out. */
const GRACE = 50
const LONGEST_TIMER = 2 ** 31 - 1

function readOptions(options: unknown): Required<Omit<PollOptions, 'message'>> {
  if (options !== undefined && typeof options !== 'string' && !isObject(options))
    throw new TypeError(`expect.poll takes { timeout, interval } after the function, but got ${describe(options)}.`)
  const {
    timeout = TIMEOUT,
    interval = INTERVAL,
    message,
    ...others
  } = (isObject(options) ? options : {}) as PollOptions
  const [unknown] = Object.keys(others)
  if (unknown) throw new TypeError(`expect.poll has no option \`${unknown}\`. It has timeout, interval and message.`)
  for (const [name, time] of Object.entries({ timeout, interval })) {
    if (typeof time !== 'number' || !(time >= 0))
      throw new TypeError(`expect.poll: \`${name}\` is a number of milliseconds, but got ${describe(time)}.`)
  }
  return { timeout: Math.min(timeout, LONGEST_TIMER - GRACE), interval: Math.min(interval, LONGEST_TIMER) }
}

/**
 * Moves a fake clock on between tries, as Vitest's own poll does. The fake timers of Jest, Vitest and sinon keep their
 * clock on `setTimeout`.
 */
function advanceFakeClock(time: number): void {
  ;(globalThis.setTimeout as { clock?: { tick?(time: number): void } } | undefined)?.clock?.tick?.(time)
}

/** Our own polling loop, for a runner that has no `poll`. */
export function ownPoll(options: unknown): Repeat {
  const { timeout, interval } = readOptions(options)
  return async (attempt) => {
    const { setTimeout, clearTimeout } = realTimers
    const timers = new Set<ReturnType<typeof setTimeout>>()
    const after = (time: number): Promise<void> => new Promise((resolve) => timers.add(setTimeout(resolve, time)))
    let isLate = false
    const deadline = after(timeout).then(() => void (isLate = true))
    const end = deadline.then(() => after(GRACE)).then(() => true)
    /**
     * Waits for one try, and says whether to stop polling. The fake clock is moved on meanwhile, as the try may be
     * waiting for a fake timer.
     */
    async function waitForTry(pending: Promise<boolean>): Promise<boolean> {
      const answer = await Promise.race([pending, end, after(interval)])
      if (answer !== undefined) return answer
      advanceFakeClock(interval)
      return waitForTry(pending)
    }
    try {
      // Try, then wait for the interval. Once the deadline has passed, make one last try.
      for (let isLast = false; !(await waitForTry(attempt())) && !isLast; isLast = isLate) {
        await Promise.race([after(interval), deadline])
        advanceFakeClock(interval)
      }
    } finally {
      for (const timer of timers) clearTimeout(timer)
    }
  }
}
