import { withMockName } from '../../report/show.js'
import type { Next } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { Mock } from '../../types/subjects.js'
import { refuse } from '../../values/misuse.js'
import type { MockCall } from '../../values/mocks.js'
import type { Judgement } from '../check.js'
import { matcher } from '../define.js'
import { someCallInOrder } from '../doubts/calls.js'
import { ourCallsCounted } from '../doubts/spied-built-ins.js'
import { headingOfCalls, listCalls } from '../call-lists.js'
import { callsOf, isRecording, requireMock } from '../mock-calls.js'

export const topic = 'Mocks'

/** Whether two different calls have the same rank. A sinon spy and its `withArgs` share calls, and with them the arguments. */
function countApart(calls: readonly MockCall[], others: readonly MockCall[]): boolean {
  const argsByRank = new Map(calls.map(({ order, args }) => [order, args]))
  return others.some(({ order, args }) => order !== undefined && (argsByRank.get(order) ?? args) !== args)
}

function calledInOrder(relation: 'before' | 'after') {
  return (subject: unknown, [given]: readonly unknown[]): Judgement => {
    const [mock, other] = [requireMock(subject), requireMock(given, 'the argument')]
    if (subject === given) refuse('the two mocks are one and the same')
    const library = isRecording(mock) && isRecording(other) && mock.library === other.library && mock.library
    if (!library || library === 'node:test') refuse('these two mocks do not record a common order of calls')
    if (countApart(callsOf(mock), callsOf(other))) {
      refuse('these two mocks number their calls apart, as mocks from two sinon sandboxes do', {
        fix: 'Make both mocks in one sandbox.',
      })
    }
    const [mine, theirs] = [mock, other].map((one) => callsOf(one)[0]?.order)
    const reason = (): string => {
      if (mine === undefined) return 'it was never called'
      if (theirs === undefined) return 'the other mock was never called'
      return `its first call came ${mine < theirs ? 'before' : 'after'} the other mock's`
    }
    const explain = () => ({
      reasons: [reason()],
      expected: `a first call ${relation} the other mock's first call`,
      opposite: `a first call ${relation === 'before' ? 'after' : 'before'} the other mock's, or a mock with no calls`,
      obvious: [headingOfCalls(mock)],
      evidence: listCalls(mock),
      isComplete: callsOf(mock).every(({ args }) => args.length === 0),
    })
    const pass = mine !== undefined && theirs !== undefined && mine < theirs === (relation === 'before')
    return { pass, explain }
  }
}

const ORDERING = {
  says: (words: string, _: unknown, [other]: readonly unknown[]) => `${words} ${withMockName('the other mock', other)}`,
  takes: 'a vi.fn, jest.fn or sinon mock, with another from the same library',
  information: 'The first call of each mock is what counts, and both must have been called.',
}

export interface CalledBeforeCall<S, F> {
  (other: Mock, message?: Message): Next<S, F>
}

/**
 * The mock's first call came before the other mock's first call. Do not compare mocks from two sinon sandboxes, because
 * each sandbox numbers its calls separately. We notice that mistake only if two of the calls have the same number.
 * @subject Mock
 * @example
 * save()
 * notify()
 * expect(save).to.have.been.calledBefore(notify)
 */
export const calledBefore = matcher({
  ...ORDERING,
  words: ['calledBefore'],
  doubts: () => [ourCallsCounted, someCallInOrder('before')],
  check: calledInOrder('before'),
})

export type CalledAfterCall<S, F> = CalledBeforeCall<S, F>

/**
 * A mock's first call came after the other's first call.
 * @subject Mock
 * @example
 * save()
 * notify()
 * expect(notify).to.have.been.calledAfter(save)
 */
export const calledAfter = matcher({
  ...ORDERING,
  words: ['calledAfter'],
  doubts: () => [ourCallsCounted, someCallInOrder('after')],
  check: calledInOrder('after'),
})
