import { shared, sharedVariables } from './shared-state.js'

export interface Timers {
  readonly setTimeout: typeof setTimeout
  readonly clearTimeout: typeof clearTimeout
  /** A clock in milliseconds, for measuring durations. */
  readonly now: () => number
}

type Faked<T> = T & { clock?: Record<string, T | undefined> }

/** Jest fakes only the global timers, so those of `node:timers` are taken where there is a Node. */
function findRealTimers(): Timers {
  const node = globalThis.process as Partial<typeof process> | undefined
  const home = node?.getBuiltinModule?.('node:timers') ?? globalThis
  // If sinon's fake timers are installed already, their clock has the real ones.
  const real = <T extends object>(timer: Faked<T>, name: string): T => timer?.clock?.[`_${name}`] ?? timer
  const { uptime } = node ?? {}
  return {
    setTimeout: real(home.setTimeout, 'setTimeout'),
    clearTimeout: real(home.clearTimeout, 'clearTimeout'),
    now: uptime ? () => uptime() * 1000 : Date.now,
  }
}

/** The timers as they were when the package was loaded. A test's fake timers do not replace them. */
export const realTimers = shared('timers', findRealTimers)

/** Holds the global `setTimeout` as it was when the package was loaded, to tell whether a test has replaced it. */
export const atLoad = sharedVariables<{ globalSetTimeout: unknown }>()
atLoad.globalSetTimeout ??= globalThis.setTimeout
