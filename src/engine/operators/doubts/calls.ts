// Doubts about what a function threw, and about a mock's arguments, results and order of calls.
// A doubt is a second reading of a step that passed, under which it would fail. Strict mode refuses such a pass.
import { show } from '../../report/show.js'
import { isPromise, isRegExp } from '../../values/basics.js'
import { isConstructor } from '../../values/classes.js'
import { doubtBetween } from '../../values/doubt.js'
import { type MockCall, recordingOf, recordingOfCall } from '../../values/mocks.js'
import type { DoubtFinder } from '../check.js'
import { callsOf, hasArguments, requireMock } from '../mock-calls.js'
import { isEntries } from '../search.js'

/** The words after `throw()` that rule out what an argument of `throw` asks for. */
function stepToRuleOut(sought: unknown): string {
  if (typeof sought === 'string') return 'that.does.not.contain'
  if (isRegExp(sought)) return 'that.does.not.match'
  if (isEntries(sought)) return 'error.that.has.not.subset'
  return isConstructor(sought) ? 'error.that.is.not.a' : 'error.that.does.not.equal'
}

/** `not.throw(TypeError)` when a RangeError is thrown: "throws no TypeError", or "does not throw at all"? */
export const somethingElseThrown: DoubtFinder = ({ negated, args: [sought], verdict: { thrown }, context }) => {
  if (!negated || !thrown || context.notes.rejected) return undefined
  // After `throw(A).and`, the chain has said already that the function throws this.
  const earlier = context.notes.thrown
  if (earlier && show(earlier.value) === show(thrown.value)) return undefined
  const doubt = doubtBetween(
    ['that it may throw anything else', `\`throw().${stepToRuleOut(sought)}(…)\``],
    ['that it does not throw', '`not.throw()`'],
  )
  return { ...doubt, cause: thrown.value }
}

/**
 * `not.calledWith(1)` on a sinon spy that was called with `(1, 2)`: exactly these arguments, or, as in sinon, these
 * first arguments? `pick` returns the calls that the operator looks at, and the arguments that it looks for.
 */
export function sinonPrefix(
  pick: <Call>(calls: Call[], args: readonly unknown[]) => [Call[], readonly unknown[]],
): DoubtFinder {
  return ({ subject, args, negated, context }) => {
    const mock = negated ? (recordingOf(subject) ?? recordingOfCall(subject)) : undefined
    if (mock?.library !== 'sinon') return undefined
    const [calls, wanted] = pick(callsOf(mock), args)
    const call = calls.find(
      (one) =>
        one.args.length > wanted.length &&
        hasArguments({ ...one, args: one.args.slice(0, wanted.length) }, wanted, context),
    )
    return (
      call &&
      doubtBetween(
        ['exactly these arguments', 'all the arguments that it should not have had'],
        [
          `that no call begins with them, as in sinon: one had ${show(call.args)}`,
          '`not.ignoringExtraArguments.have.been.calledWith(…)`',
        ],
      )
    )
  }
}

/** `not.calledAfter(b)` after the calls a, b, a: the two first calls, or, as in sinon, any call of each? */
export function someCallInOrder(relation: 'before' | 'after'): DoubtFinder {
  return ({ subject, args: [other], negated }) => {
    if (!negated) return undefined
    const [own, others] = [subject, other].map((mock) => callsOf(requireMock(mock)))
    const [earlier, later] = relation === 'before' ? [own![0], others!.at(-1)] : [others![0], own!.at(-1)]
    if (!earlier || !later || earlier.order! > later.order!) return undefined
    return doubtBetween(
      ['the first call of each mock', `\`called${relation === 'before' ? 'After' : 'Before'}(…)\` with no negation`],
      [
        `that no call came ${relation} a call of the other mock, as in sinon`,
        'an assertion on the order of all the calls',
      ],
    )
  }
}

/** `not.returned(1)` on an async mock: the promise that a call returned, or the value that the promise gave? */
export const promisedResult: DoubtFinder = ({ subject, args: [expected], negated, context }) => {
  if (!negated || isPromise(expected)) return undefined
  const promised = callsOf(requireMock(subject)).filter(
    ({ outcome, value }) => outcome === 'returned' && isPromise(value),
  )
  const gives = ({ settled }: MockCall): boolean =>
    settled?.isFulfilled === true && context.equality.equals(context.prepare(settled.value), context.prepare(expected))
  const isKnown = promised.some(gives)
  if (!isKnown && promised.every(({ settled }) => settled)) return undefined
  return doubtBetween(
    ['the promise itself', '`returned(should.be.a("promise"))`'],
    [
      `what its promise gave${isKnown ? '' : ', for all that can be told without waiting'}`,
      '`await expect(mock).not.to.have.resolvedWith(…)`',
    ],
  )
}
