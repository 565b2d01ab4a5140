export interface Timers {
  readonly setTimeout: typeof setTimeout
  readonly clearTimeout: typeof clearTimeout
  /** In milliseconds. */
  readonly now: () => number
}

type Faked<T> = T & { clock?: Record<string, T | undefined> }

/** Timers that a test's fake ones will not replace. Under Jest, only the globals are ever faked. */
export function realTimers(): Timers {
  const node = globalThis.process as Partial<typeof process> | undefined
  const home = node?.getBuiltinModule?.('node:timers') ?? globalThis
  // Those of sinon, if they are there already, keep the real ones on their clock.
  const real = <T extends object>(timer: Faked<T>, name: string): T => timer?.clock?.[`_${name}`] ?? timer
  const { uptime } = node ?? {}
  return {
    setTimeout: real(home.setTimeout, 'setTimeout'),
    clearTimeout: real(home.clearTimeout, 'clearTimeout'),
    now: uptime ? () => uptime() * 1000 : Date.now,
  }
}
