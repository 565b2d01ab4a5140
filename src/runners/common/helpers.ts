// What several adapters need.
import { type Attempt, current } from '../../runner-api/adapter.js'

export const NO_ATTEMPTS: readonly Attempt[] = []

export function throwIfAny(complaint: Error | undefined): void {
  if (complaint) throw complaint
}

/** Tells `listener` of each value that a runner assigns to a field of its own state. */
export function onAssign<T extends object, K extends keyof T>(
  holder: T,
  field: K,
  listener: (next: T[K]) => void,
): void {
  let value = holder[field]
  Object.defineProperty(holder, field, {
    configurable: true,
    enumerable: true,
    get: () => value,
    set(next: T[K]) {
      value = next
      listener(next)
    },
  })
}

const LOST = 'expect-grappa could not follow the tests in this process, so it checked them all at the end.\n'

/**
 * The last check, for what no hook has seen. `isLost` says whether chains outside any test may be from tests too. `earlier`
 * may give a complaint that must have failed the run.
 */
export function checkAtExit(isLost: () => boolean, earlier?: () => Error | undefined): void {
  if (typeof process === 'undefined') return
  const { stderr } = process
  const check = (): void => {
    const complaint = current.guard?.endFile(isLost()) ?? (process.exitCode ? undefined : earlier?.())
    if (!complaint) return
    stderr.write(`${complaint.stack}\n${isLost() ? LOST : ''}`)
    process.exitCode ||= 1
  }
  process.once('exit', check)
  // Mocha sets the exit code in a listener of its own, which it adds when the tests have ended.
  process.once('beforeExit', () => process.off('exit', check).once('exit', check))
}
