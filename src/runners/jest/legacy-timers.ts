// Jest's legacy fake timers keep their clock to themselves, so only the `jest` object can move them.

export interface JestTimers {
  advanceTimersByTime(milliseconds: number): void
}

/** The `jest` object that Jest gives each module: on `import.meta` in ESM, and as a variable in CommonJS. */
export const ownJestObject = (): JestTimers | undefined =>
  (import.meta as { jest?: JestTimers }).jest ?? (typeof jest === 'undefined' ? undefined : jest)

/** Says whether legacy timers are in use. They make a mock of every timer function, where a test spies on one or two. */
export function advanceLegacyTimers(jestObject: JestTimers | undefined, milliseconds: number): boolean {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- they are only looked at
  const timers = [setTimeout, clearTimeout, setInterval, clearInterval, process.nextTick]
  if (!jestObject || !timers.every((timer) => '_isMockFunction' in Object(timer))) return false
  jestObject.advanceTimersByTime(milliseconds)
  return true
}
