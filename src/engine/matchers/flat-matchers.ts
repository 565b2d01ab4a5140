// Turns an operator into a flat matcher: a function for `expect.extend`, such as `toBeAbove`.

import type { MatcherContext } from '../../runner-api/expect.js'
import { callerDrawsDiff, currentRunner } from '../../runner-api/find-runner.js'
import { usersTesters } from '../../runner-api/testers.js'
import { type Boundary, captureSite, framesOf } from '../call-sites/stack.js'
import { assertionError } from '../failure/assertion-error.js'
import type { ChainWord } from '../failure/chain-words.js'
import { explainFailure, type Explanation } from '../failure/explain.js'
import { offerColour, plainDiff } from '../failure/runner-output.js'
import { candidatesFor } from '../operators/built-in-lookup.js'
import { isMisuse, NO_NOTES } from '../operators/check.js'
import { noteFlatFailure } from '../operators/inner-assertions.js'
import { messageIn } from '../operators/message.js'
import { isAccessor, type Operator } from '../operators/operator.js'
import { render, sectionsOf } from '../report/render.js'
import { startAt, type StepFailure, stepOf } from '../steps/position.js'
import { assertStep } from '../steps/step.js'
import { newScope } from '../values/scope.js'

interface MatcherResult {
  pass: boolean
  message(): string
  actual?: unknown
  expected?: unknown
}

export type FlatMatcher = (subject: unknown, ...args: unknown[]) => MatcherResult

const noMessage = (): string => ''

/**
 * Takes Jest's own first frame out of the error that Jest made in advance for `resolves` or `rejects`. A stack is
 * formatted when it is first read, so the message is set before that.
 */
function startAtUsersLine(error: Error, message: string): void {
  error.message = message
  error.stack = error.stack?.replace(/^ +at .*[\\/]expect[\\/]build[\\/].*\n/m, '')
}

function wordsOf(name: string, { step, focus }: StepFailure): ChainWord[] {
  return [
    ...(focus.notes.rejected ? [{ word: 'rejects', args: undefined }] : []),
    ...(step.negated ? [{ word: 'not', args: undefined }] : []),
    { word: name, args: isAccessor(step.operator) ? undefined : step.args, step },
  ]
}

/** The error to throw for a failure. Its stack starts at the user's code, above `boundary` and any runner's frames. */
function errorFor(name: string, failure: StepFailure, boundary: Boundary): Error {
  const about = { subject: failure.focus.value, words: wordsOf(name, failure), step: failure.step }
  const frames = framesOf(captureSite(boundary)).replace(/^(?:.*[\\/]node_modules[\\/].*\n)+/, '')
  return assertionError(explainFailure(failure, about.subject, about.words), about, currentRunner(), { stack: frames })
}

/**
 * The result for a failed step. `pass` is always the answer that the runner does not want, so that misuse fails under
 * `not` too.
 */
function failedResult(name: string, failure: StepFailure, context: MatcherContext): MatcherResult {
  const { negated } = failure.step
  let known: Explanation | undefined
  const explained = (): Explanation => (known ??= explainFailure(failure, failure.focus.value, wordsOf(name, failure)))
  const textWith = (diff?: string): string => noteFlatFailure(explained(), render(explained().report, diff))
  // Return `actual` and `expected` only to a runner that draws a diff from them. Another runner would not show them,
  // yet might try to serialise them for its parent process.
  if (callerDrawsDiff(context)) {
    return { pass: negated, message: () => textWith(), ...explained().report.difference }
  }
  const message = (): string => {
    const { difference } = sectionsOf(explained().report)
    const text = textWith(difference && plainDiff(context.utils?.diff, difference))
    offerColour(text, [explained().report], context)
    if (context.error) startAtUsersLine(context.error, text)
    return text
  }
  return { pass: negated, message }
}

function flatMatcher(name: string, operator: Operator): FlatMatcher {
  return function flat(this: MatcherContext | undefined, subject, ...given) {
    const context = this ?? {}
    const message = messageIn(given)
    const step = stepOf(
      operator,
      message === undefined ? given : given.slice(0, -1),
      Boolean(context.isNot),
      message,
      name,
    )
    const start = startAt(subject, context.promise === 'rejects' ? { rejected: true } : NO_NOTES)
    const scope = newScope(usersTesters(context.customTesters))
    const result = assertStep(step, start, scope)
    // Throw fatal misuse (an invalid assertion that must fail wherever it is nested), and do not return it. If the
    // matcher is used as an asymmetric one, a returned failure is only a mismatch, which an outer `not` would turn into
    // a pass.
    if (result.failed && isMisuse(result.verdict) && result.verdict.isFatal) throw errorFor(name, result, flat)
    return result.failed ? failedResult(name, result, context) : { pass: !step.negated, message: noMessage }
  }
}

export function flatMatchersOf(operators: readonly Operator[]): Record<string, FlatMatcher> {
  return Object.fromEntries(
    operators.flatMap((operator) => (operator.flat ?? []).map((name) => [name, flatMatcher(name, operator)])),
  )
}

export function builtInFlatMatcher(name: string): FlatMatcher {
  return flatMatcher(
    name,
    candidatesFor(name).find(({ flat }) => flat?.includes(name))!,
  )
}
