// Builds the error that a failing chain throws, from its report.
import { ownErrors } from '../../base/own-errors.js'
import type { Runner } from '../../runner-api/runner.js'
import { dropOwnFrames, framesOf, type Site } from '../call-sites/stack.js'
import type { FailingVerdict } from '../operators/check.js'
import type { Difference } from '../report/diff-sides.js'
import { render, sectionsOf } from '../report/render.js'
import type { Report } from '../report/report.js'
import { kindToShow, show } from '../report/show.js'
import type { Step } from '../steps/position.js'
import { isObject } from '../values/basics.js'
import type { ChainWord } from './chain-words.js'
import type { Explanation } from './explain.js'
import { clearerDiff, diffText, offerColour } from './runner-output.js'
import { whereSection } from './where.js'

/** What failed, as data. */
export interface FailureContext {
  /**
   * `'misuse'` if the assertion was invalid, such as a number's length, or strict mode refused it. Misuse fails under
   * `not` too.
   */
  readonly verdict: FailingVerdict
  /** The subject of the operator that failed. */
  readonly subject: unknown
  readonly words: readonly string[]
  readonly operator: string | undefined
  readonly arguments: readonly unknown[]
  readonly negated: boolean
  readonly report: Report
  /** For `given` and `softly`: each failure's own error. */
  readonly failures?: readonly AssertionError[]
}

/** What a failing chain throws. */
export interface AssertionError extends Error {
  readonly __grappa__: true
  readonly context: FailureContext
  /** What a user's function threw, if anything. It is the `cause` too. */
  readonly error?: unknown
}

/**
 * Defines a property that is not enumerable and is behind a getter, so that neither JSON nor a structured clone takes
 * it to another process.
 */
function hide(error: Error, name: string, initial: unknown): void {
  let value = initial
  Object.defineProperty(error, name, {
    configurable: true,
    get: () => value,
    set: (next: unknown) => void (value = next),
  })
}

/**
 * Defines a `stack` that begins with the message as it is when the stack is read. Jest prints only the stack, and would lose what
 * a test or Testing Library's `waitFor` adds to the message.
 */
function defineStack(error: Error, belowMessage: string): void {
  // Deno prints the message, and then all of the stack but its first line.
  const head = 'Deno' in globalThis ? error.message.split('\n', 1)[0] : error.message
  // Bun takes no frames from a getter.
  if ('Deno' in globalThis || 'Bun' in globalThis)
    return define(error, { stack: `AssertionError: ${head}\n${belowMessage}` })
  Object.defineProperty(error, 'stack', {
    configurable: true,
    // The Jest adapter changes `error.name` when a test ends, and the printed name must not follow it.
    get: () => `AssertionError: ${error.message}\n${belowMessage}`,
    set: (stack: unknown) => define(error, { stack }),
  })
}

function define(target: object, properties: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(properties)) {
    Object.defineProperty(target, name, { value, configurable: true, writable: true })
  }
}

// The error's context with the user's values as text, for `toJSON`. Without a `toJSON`, Vitest copies every property of
// an error, hidden or not. The values could be huge, and a bigint among them stops a run in the browser.
function portableContext(context: FailureContext): object {
  return { ...context, subject: show(context.subject), arguments: show(context.arguments), failures: undefined }
}

function portableError(error: Error, runner: Runner): object {
  const own = Object.getOwnPropertyNames(error).map((name) => [name, Reflect.get(error, name)] as [string, unknown])
  const { toJSON, error: thrown, cause, ...rest } = Object.fromEntries(own)
  if (rest.showDiff && typeof rest.diff === 'string')
    rest.diff = clearerDiff(runner, rest.diff, rest as unknown as Difference)
  if (!('cause' in error)) return rest
  return { ...rest, cause: portableCause(cause, thrown) }
}

/**
 * Copies an error's cause as plain data. An error is recognised by duck typing, since Vitest may already have replaced
 * it with a plain copy.
 */
function portableCause(cause: unknown, original = cause, depth = 0): object {
  const { name, message, stack, cause: deeper } = Object(cause) as Partial<Error>
  if ([name, message, stack].some((part) => typeof part !== 'string'))
    return { name: 'Thrown', message: show(original) }
  return {
    name,
    message,
    stack,
    ...(deeper !== undefined && depth < 10 && { cause: portableCause(deeper, deeper, depth + 1) }),
  }
}

export interface ErrorParts {
  readonly message: string
  readonly frames: string
  /** The frames whose code the `Where` section shows. */
  readonly shownFrames: string
  readonly context: FailureContext
  readonly thrown?: Explanation['thrown']
}

export function buildError(
  { message, frames, shownFrames, context, thrown }: ErrorParts,
  runner: Runner,
): AssertionError {
  const error = new Error(message)
  // Add a code frame only under a runner with no `expect` of its own. Vitest and Jest print one themselves.
  const where = runner.expect ? undefined : whereSection(shownFrames)
  define(error, { name: 'AssertionError', __grappa__: true, showDiff: false })
  defineStack(error, `${where ? `\n${where}\n\n` : ''}${frames}`)
  ownErrors.set(error, frames)
  define(context, { toJSON: () => portableContext(context) })
  define(error, { toJSON: () => portableError(error, runner) })
  hide(error, 'context', context)
  if (thrown) dropOwnFrames(thrown.value)
  // Tell the runner not to print the cause if its type has a custom `show`, which may be there to mask secrets that the
  // raw message contains.
  if (isObject(thrown?.value) && kindToShow(thrown.value).show) define(error, { showCause: false })
  if (thrown) for (const name of ['cause', 'error']) hide(error, name, thrown.value)
  runner.adopt(error)
  const reports = context.failures?.map((failure) => failure.context.report) ?? [context.report]
  offerColour(message, reports, runner.context)
  return error as AssertionError
}

/** The assertion that failed: its subject, its words and the failing step. The error's `context` is made from these. */
export interface FailedAssertion {
  readonly subject: unknown
  readonly words: readonly ChainWord[]
  readonly step?: Step | undefined
}

export function assertionError(
  { verdict, report, thrown }: Explanation,
  about: FailedAssertion,
  runner: Runner,
  site: Site,
): AssertionError {
  const { subject, words, step } = about
  const { difference } = sectionsOf(report)
  const message = render(report, difference && !runner.drawsDiff ? diffText(runner, difference) : undefined)
  const frames = framesOf(site)
  const context = {
    verdict,
    subject,
    words: words.map(({ word }) => word),
    operator: step?.operator.words[0],
    arguments: step?.args ?? [],
    negated: step?.negated ?? false,
    report,
  }
  const error = buildError({ message, frames, shownFrames: frames, context, thrown }, runner)
  // Editors read `actual` and `expected`, so both are set even when the values are too short for a printed diff.
  if (report.difference) define(error, { ...report.difference, showDiff: difference !== undefined && runner.drawsDiff })
  return error
}

export function isAssertionError(value: unknown): value is AssertionError {
  return ownErrors.has(value)
}
