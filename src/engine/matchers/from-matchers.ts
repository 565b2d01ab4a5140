// `fromMatchers`: turns each of another library's matchers for `expect.extend` into an operator.
import type { MatcherState, RawMatcherFn, SyncExpectationResult } from '@vitest/expect'
import { matchersIn, wordOfMatcher } from '../../base/word-forms.js'
import { currentRunner } from '../../runner-api/find-runner.js'
import { captureDefinitionSite } from '../call-sites/definition-site.js'
import type { Boundary } from '../call-sites/stack.js'
import { hasRoomFor } from '../grammar/use.js'
import type { Verdict } from '../operators/check.js'
import { matcher } from '../operators/define.js'
import type { Facts } from '../operators/facts.js'
import { CANNOT_WAIT, later, refusePromiseSubject } from '../operators/judge.js'
import type { Check, Operator } from '../operators/operator.js'
import { silence } from '../operators/user-functions.js'
import { describe, show } from '../report/show.js'
import { withoutColour } from '../report/text.js'
import { isError, isObject, isPromise, isThenable } from '../values/basics.js'
import { sourceOf } from '../values/classes.js'
import { type Misuse, refuse } from '../values/misuse.js'
import type { MatcherSet, MatcherSetOptions } from './matcher-set-types.js'
import { standInContext } from './stand-in-context.js'

/** The lines of a matcher's message, without a first line that only repeats the call. */
function linesOf(text: string): string[] {
  const lines = withoutColour(text)
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '')
  return lines.length > 1 && /^expect\(.*\)\.[\w.]+\(.*\)/.test(lines[0]!) ? lines.slice(1) : lines
}

function misuseFrom(cause: unknown, name: string): Misuse {
  const lines = isError(cause) ? linesOf(String(cause.message)) : [show(cause)]
  return { misuse: `${name} threw: ${lines.join('\n')}`, cause, omitsUsage: true }
}

function factsOf(result: SyncExpectationResult): Facts {
  const { message } = result as { message?: unknown }
  const text = linesOf(String((typeof message === 'function' ? message.call(result) : message) ?? '')).join('\n')
  // Vitest draws a diff from a result's `actual` and `expected`, so we do too, unless the message has a diff already.
  const needsDiff = 'actual' in result && 'expected' in result && !/^[-+] (Expected|Received)/m.test(text)
  const { actual, expected } = result as { actual?: unknown; expected?: unknown }
  if (text === '') return { difference: needsDiff ? { actual, expected } : undefined }
  // The matcher's own message has as much of the subject as its author thought useful.
  return needsDiff ? { reasons: [text], difference: { actual, expected } } : { reasons: [text], isComplete: true }
}

function verdictFrom(result: unknown, name: string): Verdict {
  if (isObject(result) && 'pass' in result && !isThenable(result.pass))
    return { pass: Boolean(result.pass), explain: () => factsOf(result as never) }
  return { misuse: `${name} returned ${show(result)}`, fix: 'A matcher returns { pass, message }.' }
}

/**
 * The most arguments that a matcher takes. A runner ignores surplus arguments, but we refuse them: chai's
 * `have.string('a')` must not pass as `toBeString`.
 */
function mostArguments(run: RawMatcherFn): number {
  const source = sourceOf(run)
  const [parameters] = source.split(/\)|=>/) as [string]
  const mayTakeMore = run.length === 0 || /=|\.\.\./.test(parameters) || /\barguments\b|\[native code\]/.test(source)
  return mayTakeMore ? Infinity : run.length - 1
}

function operatorFor(name: string, run: RawMatcherFn, { subject }: MatcherSetOptions): Operator {
  const checking =
    (isNot: boolean): Check =>
    (value, args, { canWait, notes }) => {
      const own =
        currentRunner().freshContext() ??
        standInContext() ??
        refuse(`${name} needs a runner’s helpers, and they cannot be loaded here`)
      const context = { ...own, isNot, promise: notes.rejected ? 'rejects' : '' } as MatcherState
      let result: unknown
      try {
        result = run.call(context, value, ...args)
      } catch (thrown) {
        return misuseFrom(thrown, name)
      }
      if (!isThenable(result)) {
        // Refuse a promise as the subject of a synchronous matcher, which was almost surely meant for the promise's
        // value. The exceptions are a matcher named for promises, and one that `fromMatchers` was given with a
        // `subject` test.
        if (isPromise(value) && !subject && !/promise|thenable/i.test(name)) refusePromiseSubject(value)
        return verdictFrom(result, name)
      }
      if (!canWait) return (silence(result), CANNOT_WAIT)
      return later(
        Promise.resolve(result).then(
          (answer) => verdictFrom(answer, name),
          (thrown) => misuseFrom(thrown, name),
        ),
      )
    }
  const operator = matcher({
    words: [wordOfMatcher(name)],
    arity: [0, mostArguments(run)],
    // We cannot know how several arguments read as prose.
    says: (words, shown) => (shown.length > 1 ? `${words}(${shown.join(', ')})` : [words, ...shown].join(' ')),
    takes: subject ? 'a value that the `subject` given to fromMatchers accepts' : `a value, as you would ${name}`,
    ...(subject && { subject }),
    takesPromise: true,
    // Another library's matcher may do anything to its subject, so it is run only once.
    callsSubject: true,
    mayWait: true,
    check: checking(false),
    checkNegated: checking(true),
  })
  return { ...operator, origin: run, givesWay: true }
}

export function fromMatchers(set: unknown, options: unknown = {}, boundary?: Boundary): MatcherSet {
  const entries = isObject(set) && !Array.isArray(set) ? matchersIn(set) : []
  if (entries.length === 0) {
    const fix = isThenable(set) ? ' Await it first.' : ''
    throw new TypeError(
      `fromMatchers takes an object of matchers, as expect.extend does, but got ${describe(set)}.${fix}`,
    )
  }
  if (
    !isObject(options) ||
    Object.entries(options).some(
      ([key, value]) => key !== 'subject' || (value !== undefined && typeof value !== 'function'),
    )
  )
    throw new TypeError(
      `fromMatchers takes { subject }, a function that says whether a value is for the set, but got ${show(options)}.`,
    )

  const site = captureDefinitionSite(boundary)
  const byName = entries.map(([name, run]): [string, Operator] => [
    name,
    { ...operatorFor(name, run as RawMatcherFn, options), site },
  ])
  const words = byName.map(([, operator]) => operator.words[0]!)
  // If two matchers map to the same chain word, the first one keeps it.
  const operators = byName.flatMap(([, operator], at) =>
    /^[A-Za-z]\w*$/.test(words[at]!) && words.indexOf(words[at]!) === at ? operator : [],
  )
  const leftOut = (): string[] =>
    byName.flatMap(([name, operator]) => (operators.includes(operator) && hasRoomFor(operator) ? [] : name))
  return Object.defineProperty(operators, 'leftOut', { get: leftOut }) as unknown as MatcherSet
}
