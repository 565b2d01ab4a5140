// Doubts about what a function threw, and about the arguments that a mock was called with.
// A doubt is a second reading of a step that passed, under which it would fail. Strict mode refuses such a pass.
import { show } from '../../report/show.js'
import { doubtBetween } from '../../values/doubt.js'
import { recordingOf, recordingOfCall } from '../../values/mocks.js'
import type { DoubtFinder } from '../check.js'
import { callsOf, hasArguments } from '../mock-calls.js'

/** `not.throw(TypeError)` when a RangeError is thrown: "throws no TypeError", or "does not throw at all"? */
export const somethingElseThrown: DoubtFinder = ({ negated, verdict: { thrown }, context }) =>
  negated && thrown && !context.notes.rejected
    ? {
        ...doubtBetween(
          ['that it may throw anything else', '`throw().error.that.is.not.a(…)`, or name what it should throw'],
          ['that it does not throw', '`not.throw()`'],
        ),
        cause: thrown.value,
      }
    : undefined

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
