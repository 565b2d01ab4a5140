// The last resort of the guard, which fails tests for chains that never asserted: a check when the process exits.
import { current } from '../../runner-api/adapter.js'

const LOST_TRACK_NOTE = 'expect-grappa could not follow the tests in this process, so it checked them all at the end.\n'

/**
 * When the process exits, prints the guard's complaint (its error) about any open chains that no test hook has checked,
 * and fails the run. `lostTrack` says whether the adapter could not tell when tests ran. `pendingComplaint` gives an
 * error that the guard raised during the run, which is reported only if the process would otherwise succeed.
 */
export function checkAtExit(lostTrack: () => boolean, pendingComplaint?: () => Error | undefined): void {
  if (typeof process === 'undefined') return
  const { stderr } = process
  const check = (): void => {
    const complaint = current.guard?.endFile(lostTrack()) ?? (process.exitCode ? undefined : pendingComplaint?.())
    if (!complaint) return
    stderr.write(`${complaint.stack}\n${lostTrack() ? LOST_TRACK_NOTE : ''}`)
    process.exitCode ||= 1
  }
  process.once('exit', check)
  // Add our listener again so that it runs last. Mocha adds its own when the tests have ended, and that one would
  // overwrite our exit code.
  process.once('beforeExit', () => process.off('exit', check).once('exit', check))
}
