import { explainNearest } from '../../report/item-hints.js'
import { show } from '../../report/show.js'
import type { Next } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { ResultOfMock } from '../../types/strict/mocks.js'
import type { AnyValue } from '../../types/strict/mode.js'
import type { ValueArgument } from '../../types/strict/values.js'
import { isPromise } from '../../values/basics.js'
import { Finder } from '../../values/finder.js'
import type { MockCall } from '../../values/mocks.js'
import { Sequence } from '../../values/sequence.js'
import { matcher } from '../define.js'
import { promisedResult } from '../doubts/calls.js'
import { ourCallFound } from '../doubts/spied-built-ins.js'
import { headingOfCalls, listCalls } from '../call-lists.js'
import { callsOf, MOCK, requireMock } from '../mock-calls.js'
import { refuseStrayPromise } from '../operands.js'

export const topic = 'Mocks'

function sayOutcome({ outcome, value }: MockCall, width: number): string {
  return outcome === 'pending' ? ' has not returned yet' : ` ${outcome} ${show(value, width)}`
}

export interface ReturnedCall<S, F> {
  <const E extends AnyValue = never>(value: ValueArgument<ResultOfMock<S>, F, E>, message?: Message): Next<S, F>
}

/**
 * At least one call of the mock returned an equal value.
 * @subject Mock
 * @example
 * save()
 * expect(save).to.have.returned(undefined)
 */
export const returned = matcher({
  words: ['returned'],
  doubts: () => [ourCallFound, promisedResult],
  compares: true,
  takes: `${MOCK}, with one value`,
  information: (subject) =>
    callsOf(requireMock(subject)).some(({ value }) => isPromise(value))
      ? 'A promise is compared as it is, not by what it resolves to. `resolvedWith` waits for it.'
      : undefined,
  check(subject, [given], context) {
    const expected = context.prepare(given)
    const calls = callsOf(requireMock(subject))
    const returns = [...calls.keys()].filter((index) => calls[index]!.outcome === 'returned')
    const values = returns.map((index) => context.prepare(calls[index]!.value))
    refuseStrayPromise([expected], () => values)
    const position = new Finder(new Sequence(values), context.equality).find(expected)
    const label = (at: number): string => `the result of call ${returns[at]! + 1}`
    const explain = () => ({
      reasons:
        position === -1
          ? [
              calls.length === 0 ? 'it was never called' : 'no call returned that',
              ...explainNearest(values, expected, context.equality, label),
            ]
          : [`${label(position)} is that`],
      obvious: ['no call returned that', headingOfCalls(requireMock(subject))],
      expected: `a call that returned ${show(expected)}`,
      opposite: `no call that returned ${show(expected)}`,
      evidence: listCalls(requireMock(subject), returns[position], sayOutcome),
    })
    return { pass: position !== -1, explain }
  },
})
