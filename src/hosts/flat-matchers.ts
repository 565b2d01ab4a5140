// The bridge from an operator to a matcher for `expect.extend`.

import { explainFailure } from '../chain/explain.js'
import { type Failure, startAt, stepOf } from '../chain/position.js'
import { runStep } from '../chain/step.js'
import { BUILT_INS } from '../operators/built-ins.js'
import { NO_NOTES } from '../operators/context.js'
import { messageIn } from '../operators/message.js'
import type { Operator } from '../operators/operator.js'
import { render, type Report } from '../report/render.js'

import { newScope } from '../values/scope.js'
import { type MatcherContext, plainDiff, usersTesters } from './matcher-context.js'

interface MatcherResult {
  pass: boolean
  message(): string
  actual?: unknown
  expected?: unknown
}

export type FlatMatcher = (subject: unknown, ...args: unknown[]) => MatcherResult

const noMessage = (): string => ''

/** Jest's own frame stands first in that error. Its stack is formatted when first read, so the message goes in before. */
function startAtUsersLine(error: Error, message: string): void {
  error.message = message
  error.stack = error.stack?.replace(/^ +at .*[\\/]expect[\\/]build[\\/].*\n/m, '')
}

/** `pass` is always the answer that the caller does not want, which also makes misuse fail under `not`. */
function failedResult(name: string, failure: Failure, context: MatcherContext): MatcherResult {
  const { args, negated } = failure.step
  let known: Report | undefined
  const report = (): Report => {
    const words = [...(negated ? [{ word: 'not', args: undefined }] : []), { word: name, args }]
    return (known ??= explainFailure(failure, failure.focus.value, words).report)
  }
  // Only Vitest's context has `soft`, and only Vitest draws a diff. Jest would send `actual` between processes.
  if ('soft' in context && typeof (globalThis as Record<symbol, unknown>)[Symbol.for('expect-global')] === 'function') {
    return { pass: negated, message: () => render(report(), undefined), ...report().difference }
  }
  const message = (): string => {
    const { difference } = report()
    const text = render(report(), difference && plainDiff(context.utils?.diff, difference))
    if (context.error) startAtUsersLine(context.error, text)
    return text
  }
  return { pass: negated, message }
}

function flatMatcher(name: string, operator: Operator): FlatMatcher {
  return function (this: MatcherContext | undefined, subject, ...given) {
    const context = this ?? {}
    const message = messageIn(given)
    const step = stepOf(operator, message === undefined ? given : given.slice(0, -1), Boolean(context.isNot), message)
    const start = startAt(subject, context.promise === 'rejects' ? { rejected: true } : NO_NOTES)
    const result = runStep(step, start, newScope(usersTesters(context.customTesters)))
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
    BUILT_INS.find(({ flat }) => flat?.includes(name))!,
  )
}
