// Builds one error from several failures: those of a `given` or `softly` block, or several unfinished chains.
import { ownErrors } from '../../base/own-errors.js'
import { settings } from '../../base/settings.js'
import type { Runner } from '../../runner-api/runner.js'
import { locationIn } from '../call-sites/stack.js'
import { render, sectionsOf } from '../report/render.js'
import { clip, count, escape } from '../report/text.js'
import { type AssertionError, buildError } from './assertion-error.js'
import { diffText } from './runner-output.js'

/** A failure needs this much room for its first line and a reason. With less, only its first line is listed. */
const MIN_LINES = 8
const MIN_LENGTH = 400

/** A stack frame that names a failure. Runners map a stack frame to the user's source, but not a place in a message. */
function frameFor(error: AssertionError, index: number): string[] {
  const location = locationIn(ownErrors.get(error)!.split('\n')[0]!)
  return location ? [`    at failure ${index + 1} (${location})`] : []
}

function entryFor(
  error: AssertionError,
  index: number,
  share: { maxLines: number; maxLength: number },
  runner: Runner,
): string {
  const { report } = error.context
  const number = `${index + 1}) `
  if (share.maxLines < MIN_LINES || share.maxLength < MIN_LENGTH) {
    return number + clip(escape(report.headline), Math.max(60, share.maxLength))
  }
  const sections = sectionsOf(report)
  const diff = sections.difference && diffText(runner, sections.difference)
  const limits = { maxLines: share.maxLines, maxLength: share.maxLength - 4 * Math.min(share.maxLines, 30) }
  const brief = {
    ...report,
    ...sections,
    ...(diff && { expected: undefined, got: undefined }),
    information: [],
    essentials: undefined,
  }
  return number + render(brief, diff, limits).replace(/\n(?=.)/g, '\n   ')
}

/** One error that lists many failures. Each has its report in the message, and its line in the stack. */
export function combinedError(
  headline: string,
  failures: readonly AssertionError[],
  runner: Runner,
  frames: string,
  customMessage?: string,
): AssertionError {
  const { maxLines, maxLength } = settings
  const start = { headline, message: customMessage, reasons: [] }
  const opening = customMessage
    ? render(start, undefined, { maxLines: maxLines >> 1, maxLength: maxLength >> 1 })
    : headline
  // Give each failure an equal share of the limits, and list as many failures as fit.
  const share = {
    maxLines: Math.floor((maxLines - opening.split('\n').length) / failures.length) - 1,
    maxLength: Math.floor((maxLength - opening.length - 40) / failures.length) - 8,
  }
  const gap = share.maxLines < MIN_LINES || share.maxLength < MIN_LENGTH ? '\n' : '\n\n'
  let message = `${opening}\n`
  let listed = 0
  for (; listed < failures.length; listed++) {
    const longer = `${message}${listed === 0 ? '\n' : gap}${entryFor(failures[listed]!, listed, share, runner)}`
    const reserve = listed === failures.length - 1 ? 0 : 1
    if (longer.split('\n').length + reserve > maxLines || longer.length + 30 * reserve > maxLength) break
    message = longer
  }
  if (listed < failures.length) message += `\n… and ${count(failures.length - listed, 'more failure')}`

  const shown = failures.slice(0, Math.max(1, listed))
  const named = shown.flatMap(frameFor)
  const { subject, words, operator, arguments: args, negated } = failures[0]!.context
  const report = { ...start, reasons: failures.map(({ context }) => context.report.headline) }
  const verdict = failures.some(({ context }) => context.verdict === 'misuse') ? 'misuse' : 'mismatch'
  const thrower = failures.find((failure) => 'cause' in failure)
  return buildError(
    {
      message,
      frames: named.length > 0 ? named.join('\n') : frames,
      shownFrames: named.join('\n'),
      context: { verdict, subject, words, operator, arguments: args, negated, report, failures },
      thrown: thrower && { value: thrower.cause },
    },
    runner,
  )
}
