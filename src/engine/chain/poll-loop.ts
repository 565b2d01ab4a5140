// The loop of `expect.poll`: when it tries, and when it gives up.
import { realTimers } from '../../base/timers.js'
import type { PollDefaults } from '../../runner-api/runner.js'
import { describe } from '../report/show.js'
import { listed } from '../report/text.js'
import type { PollOptions } from '../types/poll-options.js'
import { isObject } from '../values/basics.js'
import { FakeClock } from './fake-clock.js'

export interface PollLoop {
  /** The time-out in milliseconds. It is undefined where only the runner knows it. */
  readonly timeout: number | undefined
  /** Whether the runner counts the assertion by itself. */
  readonly counts: boolean
  /**
   * Calls `attempt`, with the arguments for the polled function, until it gives `true` or the time is up. The result is a further
   * reason for the report, if there is one. It rejects only for a fault, such as a fake timer's callback that throws.
   */
  run(attempt: (...args: unknown[]) => Promise<boolean>): Promise<string | undefined>
}

/** The defaults in milliseconds, which are those of Vitest's `expect.poll`. */
const [TIMEOUT, INTERVAL] = [1000, 50]
/** How many milliseconds a try that is under way may run past the time-out. */
const GRACE = 50
const LONGEST_TIMER = 2 ** 31 - 1

/** Checks the second argument of `expect.poll`. `runnersOwn` names the further options that the runner's `poll` has. */
export function readPollOptions(options: unknown, ...runnersOwn: string[]): PollOptions {
  if (options === undefined || typeof options === 'string') return {}
  if (!isObject(options))
    throw new TypeError(`expect.poll takes { timeout, interval } after the function, but got ${describe(options)}.`)
  const names = ['timeout', 'interval', ...runnersOwn, 'message']
  const unknown = Object.keys(options).find((name) => !names.includes(name))
  if (unknown) throw new TypeError(`expect.poll has no option \`${unknown}\`. It has ${listed(names)}.`)
  for (const name of ['timeout', 'interval']) {
    const time = options[name]
    if (time !== undefined && !(typeof time === 'number' && time >= 0))
      throw new TypeError(`expect.poll: \`${name}\` is a number of milliseconds, but got ${describe(time)}.`)
  }
  return options
}

export function ownLoop(options: unknown, defaults: PollDefaults = {}): PollLoop {
  const given = readPollOptions(options)
  const timeout = Math.min(given.timeout ?? defaults.timeout ?? TIMEOUT, LONGEST_TIMER - GRACE)
  const interval = Math.min(given.interval ?? defaults.interval ?? INTERVAL, LONGEST_TIMER)

  async function run(attempt: Parameters<PollLoop['run']>[0]): Promise<string | undefined> {
    const { setTimeout, clearTimeout } = realTimers
    // Before Bun 1.5, fake timers change `setTimeout` in place, and so there is no real timer to wait with.
    if ((setTimeout as { clock?: unknown }).clock === true)
      throw new Error('these fake timers stop the real ones too: move the clock in the test, or use Bun 1.5 or later')
    const timers = new Set<ReturnType<typeof setTimeout>>()
    const after = (time: number): Promise<void> => new Promise((resolve) => timers.add(setTimeout(resolve, time)))
    const controller = defaults.givesSignal ? new AbortController() : undefined
    const clock = new FakeClock()
    let isLate = false
    const deadline = after(timeout).then(() => void (isLate = true))
    const end = defaults.waitsForTry ? [] : [deadline.then(() => after(GRACE)).then(() => (controller?.abort(), true))]

    /** The fake clock reaches the time-out at the deadline, however late the real timers were, and does not pass it. */
    const advanceClock = (): void =>
      clock.advance(Math.max(0, Math.min(isLate ? Infinity : interval, timeout - clock.elapsed)))

    /** Makes one try, and says whether to stop. The fake clock moves meanwhile, as the try may be waiting for a fake timer. */
    async function makeTry(): Promise<boolean> {
      const pending = controller ? attempt({ signal: controller.signal }) : attempt()
      for (;;) {
        const isOverdue = isLate
        const answer = await Promise.race([pending, ...end, after(interval), ...(isOverdue ? [] : [deadline])])
        if (answer !== undefined) return answer
        if (isOverdue) clock.advance(interval)
        else advanceClock()
      }
    }

    try {
      // Try, then wait for the interval. Once the deadline has passed, make one last try.
      for (let isLast = false; !(await makeTry()) && !isLast; isLast = isLate) {
        await Promise.race([after(interval), deadline])
        advanceClock()
      }
      return clock.whyStill()
    } finally {
      for (const timer of timers) clearTimeout(timer)
    }
  }
  return { timeout, counts: false, run }
}
