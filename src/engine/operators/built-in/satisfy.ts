import { count, nest } from '../../report/text.js'
import type { Next, Several, Shown } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { IfUnknown } from '../../types/values.js'
import { criterionOf } from '../../values/asymmetric.js'
import { isPromise } from '../../values/basics.js'
import type { Misuse } from '../../values/misuse.js'
import { recordingOf, recordingOfCall } from '../../values/mocks.js'
import type { CheckContext } from '../check.js'
import { matcher } from '../define.js'
import { promiseMeetsMatcher } from '../doubts/promises.js'
import type { Facts } from '../facts.js'
import { refusePromiseSubject } from '../judge.js'
import { listCalls } from '../call-lists.js'
import { MANY } from '../operands.js'
import {
  type RunnableRequirement,
  toRunnable,
  type Requirement,
  type RequirementFailure,
  requireRequirements,
} from '../requirements.js'

export const topic = 'Conditions'

const MAX_CLAUSES_SHOWN = 20
const COMBINING = {
  arity: MANY,
  validate: requireRequirements,
  doubts: () => [promiseMeetsMatcher],
  takesPromise: true,
  takes: 'any value, with one or more conditions, predicates, asymmetric matchers or test functions',
} as const

/** Turns misuse inside a requirement into misuse of the operator that ran the requirement. */
export function misuseFrom(failure: RequirementFailure, heading?: string): Misuse {
  const facts = failure.facts()
  const details = {
    fix: facts.fix,
    omitsUsage: failure.hasUsage ?? false,
    isFatal: failure.isFatal ?? false,
    ...('cause' in facts && { cause: facts.cause }),
  }
  const reasons = failure.reasons()
  return { ...details, misuse: heading === undefined ? reasons.join('\n') : nest(heading, reasons) }
}

/** If the subject is a mock, the report lists its calls, since a requirement on a mock is nearly always about them. */
function callsAsEvidence(subject: unknown): Facts {
  const mock = recordingOf(subject) ?? recordingOfCall(subject)
  return mock ? { evidence: listCalls(mock) } : {}
}

export interface SatisfyCall<S, F> {
  <N extends S | IfUnknown<S> = S>(
    requirement: ((subject: S | IfUnknown<S>) => subject is N) | Requirement<S | IfUnknown<S>>,
    message?: Message,
  ): 'not' extends F ? Next<S, F> : Shown<N, S, F>
}

/**
 * The subject meets a condition such as `should.be.even`, an asymmetric matcher, a predicate or a function. The
 * function can return a boolean, return `[ok, reasons]`, or make assertions of its own.
 * @example
 * expect(4).to.satisfy((n) => n % 2 === 0)
 */
export const satisfy = matcher({
  words: ['satisfy', 'satisfies', 'passTest', 'passFunction'],
  flat: ['toPassTest', 'toPassFunction', 'toMeet'],
  validate: requireRequirements,
  doubts: () => [promiseMeetsMatcher],
  takesPromise: true,
  takes: 'any value, with one condition, predicate, asymmetric matcher or synchronous test function',
  information: (_, [test]) =>
    typeof test === 'function' && !criterionOf(test)
      ? 'A test function may return [ok, reasons] to say why.'
      : undefined,
  check(subject, [requirement], context) {
    const runnable = toRunnable(requirement, context)
    const failure = runnable.assess(subject)
    if (failure?.isMisuse) return misuseFrom(failure)
    const explain = () => ({
      expected: `a value that meets ${runnable.words()}`,
      ...(failure ? failure.facts() : { reasons: ['the requirement is met'], obvious: true }),
      ...callsAsEvidence(subject),
      informs: false,
      opposite: `a value that fails ${runnable.words()}`,
    })
    return { pass: failure === undefined, explain }
  },
})

function explainRequirement(runnable: RunnableRequirement, failure: RequirementFailure | undefined): string {
  return failure ? nest(`✗ ${runnable.words()}:`, failure.reasons()) : `✓ ${runnable.words()}`
}

/** One line per requirement, with a tick or a cross. If there are too many, the failing ones are preferred. */
function explainRequirements(runnables: RunnableRequirement[], failures: (RequirementFailure | undefined)[]): string[] {
  const positions = [...failures.keys()]
  const relevant = positions.length > MAX_CLAUSES_SHOWN ? positions.filter((i) => failures[i]) : positions
  const shown = (relevant.length > 0 ? relevant : positions).slice(0, MAX_CLAUSES_SHOWN)
  const reasons = shown.map((i) => explainRequirement(runnables[i]!, failures[i]))
  return shown.length < positions.length ? [...reasons, `… and ${positions.length - shown.length} more`] : reasons
}

const runnablesOf = (requirements: readonly unknown[], context: CheckContext): RunnableRequirement[] =>
  requirements.map((requirement) => toRunnable(requirement, context))

export interface AllCall<S, F> {
  (...requirements: Several<Requirement<S | IfUnknown<S>>>): Next<S, F>
}

/**
 * The subject meets every one of the conditions.
 * @example
 * expect(5).to.satisfy.all(should.be.above(1), should.be.odd)
 */
export const all = matcher({
  ...COMBINING,
  words: ['all'],
  flat: ['toMeetAll'],
  says: (words, _, { length }) => `${words} of ${count(length, 'condition')}`,
  check(subject, requirements, context) {
    const runnables = runnablesOf(requirements, context)
    const failures = runnables.map((runnable) => runnable.assess(subject))
    const misused = failures.find((failure) => failure?.isMisuse)
    if (misused) return { ...misuseFrom(misused), misuse: explainRequirements(runnables, failures).join('\n') }
    const explain = () => ({
      reasons: explainRequirements(runnables, failures),
      expected: 'a value that meets every condition',
      opposite: 'a value that fails at least one condition',
    })
    return { pass: failures.every((failure) => failure === undefined), explain }
  },
})

export type AnyCall<S, F> = AllCall<S, F>

/**
 * The subject meets at least one of the conditions. If the subject is of the wrong kind for one condition, that
 * condition is simply not met.
 * @example
 * expect(null).to.satisfy.any(should.be.above(1), should.be.none)
 */
export const any = matcher({
  ...COMBINING,
  words: ['any'],
  flat: ['toMeetAny'],
  says: (words, _, { length }) => `${words} of ${count(length, 'condition')}`,
  information: 'A condition that makes no sense for the subject is not met.',
  check(subject, requirements, context) {
    const runnables = runnablesOf(requirements, context)
    const failures: (RequirementFailure | undefined)[] = []
    const pass = runnables.some((runnable) => {
      failures.push(runnable.assess(subject))
      return failures.at(-1) === undefined
    })
    const fatal = pass ? undefined : failures.find((failure) => failure?.isFatal)
    if (fatal) return misuseFrom(fatal)
    if (isPromise(subject) && failures.every((failure) => failure?.isMisuse)) refusePromiseSubject(subject)
    const explain = () => ({
      reasons: explainRequirements(runnables, failures),
      expected: 'a value that meets at least one condition',
      opposite: 'a value that fails every condition',
    })
    return { pass, explain }
  },
})
