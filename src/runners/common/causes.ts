// Our report names the error that a user's function threw. A runner would print that error again, under "Cause", and
// add nothing but the place where it was thrown. So the cause is replaced by a few stack frames.
import { ownErrors } from '../../base/own-errors.js'

const MAX_FRAMES = 3
/** Frames that come first stand for the whole stack of the thrown error, and so there are more of them. */
const MAX_LEADING_FRAMES = 10
const MAX_CAUSES = 10

interface Printed {
  readonly __grappa__?: boolean
  readonly showCause?: boolean
  readonly message?: unknown
  /** One side of the diff. */
  readonly actual?: unknown
  stack?: unknown
  cause?: Printed | null
}

const framesIn = (stack: unknown): string[] =>
  (typeof stack === 'string' && stack.match(/^ +at .*:\d+:\d+\)?$/gm)) || []

function isInReport(cause: Printed | null | undefined, report: string, depth = 0): boolean {
  if (typeof cause?.message !== 'string') return true
  // Only the start of the message is sought: a report escapes line breaks and other characters, and may cut a long
  // message. It also leaves out the line in which another plugin's matcher repeats its own call.
  const [start] = /^[ -~]{0,40}/.exec(cause.message.replace(/^expect\(.*\)\n\s*/, ''))!
  return depth < MAX_CAUSES && report.includes(start) && isInReport(cause.cause, report, depth + 1)
}

/**
 * Replaces the `cause` of one of our errors by frames in its stack, marked "thrown". Call it only after the test has
 * failed with the error, since a test that catches the error may read `cause`. With `comeFirst`, those frames go above the
 * assertion's, so that the runner prints the code that threw.
 */
export function foldCause(failure: unknown, comeFirst = false): void {
  const error = failure as Printed | null | undefined
  if (!error?.__grappa__ || !('cause' in error)) return
  const printed = `${String(error.message)}\n${typeof error.actual === 'string' ? error.actual : ''}`
  // The report may have the message as it is, or quoted with escapes.
  const report = `${printed}\n${printed.replace(/\\(["\\])/g, '$1')}`
  if (error.showCause !== false && !isInReport(error.cause, report)) return
  const own = framesIn(error.stack)
  const frames = framesIn(error.cause?.stack)
    .filter((frame) => !own.includes(frame) && !/[\\/]node_modules[\\/]|[( ]node:/.test(frame))
    .slice(0, comeFirst ? MAX_LEADING_FRAMES : MAX_FRAMES)
    .map((frame) =>
      frame.replace(
        /at (?:async )?(?:(.*) \()?(.*?)\)?$/,
        (_, name?: string, place?: string) =>
          `at thrown${name && !name.includes('<anonymous>') ? ` in ${name}` : ''} (${place!})`,
      ),
    )
  const stack = String(error.stack).trimEnd()
  const ownFramesAt = comeFirst ? stack.lastIndexOf(`\n${ownErrors.get(error)?.trimEnd()}`) : -1
  const at = ownFramesAt === -1 ? stack.length : ownFramesAt
  error.stack = [stack.slice(0, at), ...frames].join('\n') + stack.slice(at)
  delete error.cause
}
