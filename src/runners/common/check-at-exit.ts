import { current } from '../../runner-api/adapter.js'

const LOST = 'expect-grappa could not follow the tests in this process, so it checked them all at the end.\n'

/**
 * Makes the guard's last check when the process exits, for chains that no hook has seen. `lostTrack` says whether the
 * adapter could not tell when tests ran. `earlier` may give an earlier complaint, which must fail the run if nothing
 * else has.
 */
export function checkAtExit(lostTrack: () => boolean, earlier?: () => Error | undefined): void {
  if (typeof process === 'undefined') return
  const { stderr } = process
  const check = (): void => {
    const complaint = current.guard?.endFile(lostTrack()) ?? (process.exitCode ? undefined : earlier?.())
    if (!complaint) return
    stderr.write(`${complaint.stack}\n${lostTrack() ? LOST : ''}`)
    process.exitCode ||= 1
  }
  process.once('exit', check)
  // Mocha sets the exit code in a listener of its own, which it adds when the tests have ended.
  process.once('beforeExit', () => process.off('exit', check).once('exit', check))
}
