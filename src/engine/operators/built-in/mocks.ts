import { isShort } from '../../report/evidence.js'
import { show } from '../../report/show.js'
import { count, listed } from '../../report/text.js'
import type { Next } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { StrictCalledWithCall, StrictNthCalledWithCall } from '../../types/strict/calls.js'
import type { IsStrict } from '../../types/strict/mode.js'
import { isObject } from '../../values/basics.js'
import { type MockCall, recordingOfCall, type SelfCheckingMock } from '../../values/mocks.js'
import { EXACT } from '../../values/rules.js'
import type { CheckContext, Judgement } from '../check.js'
import { accessor, matcher } from '../define.js'
import { sinonPrefix } from '../doubts/calls.js'
import { ourCallFound, ourCallsCounted } from '../doubts/spied-built-ins.js'
import { type Facts, obviousIn } from '../facts.js'
import { callsBesideDiff, headingOfCalls, listCalls, sayBriefly } from '../call-lists.js'
import {
  callCountOf,
  callsOf,
  callsToCompare,
  contrastCall,
  contrastNearestCall,
  explainCount,
  FEW_CALLS,
  findCall,
  hasArguments,
  isRecording,
  type MockView,
  MOCK,
  requireMock,
  showArguments,
} from '../mock-calls.js'
import { requireCount } from '../operands.js'
import { tryCall } from '../user-functions.js'

export const topic = 'Mocks'

const COUNTING = {
  information: 'Calls are counted since the mock was made or last cleared.',
  doubts: () => [ourCallsCounted],
}
const COMPARING = {
  arity: [0, Infinity],
  compares: true,
  says: (words: string, shown: readonly string[]) => `${words} ${listed(shown) || 'no arguments'}`,
  takes: `${MOCK}, with the arguments to look for`,
  information: (_: unknown, args: readonly unknown[]) =>
    args.some(isObject) ? 'A mock keeps references to its arguments, so later changes to them show.' : undefined,
} as const

/** Both spellings of a word: `beenCalledWith` and `been.calledWith` for `calledWith`. */
const withBeen = (word: string): string[] => [`been${word[0]!.toUpperCase()}${word.slice(1)}`, `been.${word}`]

/** Where only the number of calls is wrong, the first and the last few tell enough. */
const MAX_COUNTED_LINES = 14

const SOME_CALL = 'at least one call'

function countVerdict(mock: MockView, pass: boolean, expected: string, opposite: string): Judgement {
  const explain = (): Facts => {
    const times = callCountOf(mock)
    // A failed `been.called` implies that there was no call, and a failed `not.been.calledTimes(2)` that there were two.
    const isImplied = pass ? expected !== SOME_CALL : expected === SOME_CALL
    const hasNothingToList = isRecording(mock) && callsOf(mock).every(({ args }) => args.length === 0)
    const reasons = [explainCount(mock)]
    // Of a call that should not have been made, even the lack of arguments may tell where it came from.
    const how = hasNothingToList && pass && expected === SOME_CALL ? ' with no arguments' : ''
    return {
      reasons,
      obvious: [headingOfCalls(mock), ...reasons],
      ...(!isImplied && {
        outcome: { verb: 'it was', value: times, text: explainCount(mock).replace('it was ', '') + how },
        showsSubject: true,
      }),
      isComplete: hasNothingToList,
      expected,
      opposite,
      evidence: (room) =>
        listCalls(
          mock,
          undefined,
          pass && times <= FEW_CALLS ? undefined : sayBriefly,
        )({ ...room, maxLines: Math.min(room.maxLines, MAX_COUNTED_LINES) }).replace(
          /^a mock with \d+ calls(?=:)/,
          'its calls',
        ),
    }
  }
  return { pass, explain }
}

function calledTimes(subject: unknown, times: number): Judgement {
  const mock = requireMock(subject)
  const calls = count(times, 'call')
  return countVerdict(mock, callCountOf(mock) === times, `exactly ${calls}`, `more or fewer than ${calls}`)
}

/**
 * A mock was called at least once.
 * @subject Mock
 * @listedAs been.called
 * @example
 * save('draft')
 * expect(save).to.have.been.called
 */
export const beenCalled = accessor({
  ...COUNTING,
  words: withBeen('called'),
  takes: MOCK,
  check(subject) {
    const mock = requireMock(subject)
    return countVerdict(mock, isRecording(mock) ? mock.count > 0 : Boolean(mock.called), SOME_CALL, 'no calls')
  },
})

/**
 * A mock was called exactly once.
 * @subject Mock
 * @listedAs been.calledOnce
 * @example
 * save('draft')
 * expect(save).to.have.been.calledOnce
 */
export const beenCalledOnce = accessor({
  ...COUNTING,
  words: withBeen('calledOnce'),
  takes: MOCK,
  check: (subject) => calledTimes(subject, 1),
})

export interface BeenCalledTimesCall<S, F> {
  (times: number, message?: Message): Next<S, F>
}

/**
 * A mock was called exactly n times.
 * @subject Mock
 * @listedAs been.calledTimes
 * @example
 * expect(save).to.have.been.calledTimes(0)
 */
export const beenCalledTimes = matcher({
  ...COUNTING,
  words: withBeen('calledTimes'),
  says: (words, _, [times]) => words.replace(/times$/, times === 1 ? 'once' : `${String(times)} times`),
  validate: ([times]) => requireCount(times, 'the number of calls'),
  takes: `${MOCK}, with a whole number`,
  check: (subject, [times]) => calledTimes(subject, requireCount(times, 'the number of calls')),
})

/**
 * The verdict on a call's arguments. In the report, `which` names the call: "a last call" in "a last call with (1)".
 */
function callVerdict(
  mock: MockView,
  pass: boolean,
  which: string,
  args: readonly unknown[],
  facts: () => Facts,
  shownCalls?: () => readonly number[],
): Judgement {
  const explain = (): Facts => {
    const own = facts()
    const expected = `${which} with ${showArguments(args)}`
    const opposite = which === 'a call' ? `no call with ${showArguments(args)}` : `anything but ${expected}`
    // The list of calls has the arguments of a call that should not have been made.
    const inList = pass && isRecording(mock) ? [opposite] : []
    return {
      ...own,
      obvious: [...obviousIn(own), headingOfCalls(mock), ...inList, ...(own.isComplete ? [expected] : [])],
      informs: false,
      expected,
      opposite,
      evidence: listCalls(mock),
      besideDiff: callsBesideDiff(mock, `${which} with equal arguments`, shownCalls),
    }
  }
  return { pass, explain }
}

/** Runs the mock's own assertion method, which signals a mismatch by throwing or by returning false. */
function askMock(
  mock: SelfCheckingMock,
  question: 'assertCalledWith' | 'assertCalledOnceWith',
  which: string,
  args: readonly unknown[],
): Judgement {
  const { threw, value } = tryCall(() => mock[question](...args), [], `its ${question}`)
  const answer = `its ${question} ${threw ? 'threw' : 'returned'} ${show(value)}`
  return callVerdict(mock, !threw && value !== false, which, args, () => ({ reasons: [answer] }))
}

function judgeOneCall(
  mock: MockView,
  [calls, at]: [calls: readonly MockCall[], at: number],
  nameInReason: string,
  nameInExpected: string,
  args: readonly unknown[],
  context: CheckContext,
): Judgement {
  const call = calls[at]
  const pass = call !== undefined && hasArguments(call, args, context)
  const facts = (): Facts => {
    if (!call) return { reasons: [explainCount(mock)] }
    return pass
      ? { reasons: [`${nameInReason} had these arguments`] }
      : contrastCall(`in ${nameInReason},`, call, args, context)
  }
  // The test may have chosen the wrong call, so the report lists that call's neighbours, and any call that would have matched.
  // The reason and the diff tell of the chosen call, so it is listed only if it is short.
  const shownCalls = (): number[] => [
    at - 1,
    isShort(call?.args, 40) ? at : NaN,
    at + 1,
    findCall(calls, args, context),
  ]
  return callVerdict(mock, pass, nameInExpected, args, facts, shownCalls)
}

interface UsualBeenCalledWithCall<S, F> {
  (...args: unknown[]): Next<S, F>
}
export type BeenCalledWithCall<S, F> = IsStrict extends true
  ? StrictCalledWithCall<S, F>
  : UsualBeenCalledWithCall<S, F>

/**
 * At least one call of the mock had exactly these arguments. With sinon, the subject may also be a single call, such as
 * `spy.firstCall`.
 * @subject MockOrCall
 * @listedAs been.calledWith
 * @example
 * save({ id: 1 })
 * expect(save).to.have.been.calledWith({ id: 1 })
 */
export const beenCalledWith = matcher({
  ...COMPARING,
  words: withBeen('calledWith'),
  doubts: () => [ourCallFound, sinonPrefix((calls, args) => [calls, args])],
  check(subject, given, context) {
    const mock = recordingOfCall(subject) ?? requireMock(subject)
    if (!isRecording(mock) && context.rules === EXACT) return askMock(mock, 'assertCalledWith', 'a call', given)
    const [calls, args] = callsToCompare(mock, given, context)
    const index = findCall(calls, args, context)
    return callVerdict(mock, index !== -1, 'a call', args, () =>
      index === -1 ? contrastNearestCall(calls, args, context) : { reasons: [`call ${index + 1} had these arguments`] },
    )
  },
})

export type BeenCalledOnceWithCall<S, F> = BeenCalledWithCall<S, F>

/**
 * A mock was called exactly once, and with these arguments.
 * @subject Mock
 * @listedAs been.calledOnceWith
 * @strictFlat
 * @example
 * save('draft')
 * expect(save).to.have.been.calledOnceWith('draft')
 */
export const beenCalledOnceWith = matcher({
  ...COMPARING,
  words: withBeen('calledOnceWith'),
  doubts: () => [ourCallsCounted, sinonPrefix((calls, args) => [calls.length === 1 ? calls : [], args])],
  flat: ['toHaveBeenCalledOnceWith'],
  check(subject, given, context) {
    const mock = requireMock(subject)
    if (!isRecording(mock) && context.rules === EXACT)
      return askMock(mock, 'assertCalledOnceWith', 'a single call', given)
    const [calls, args] = callsToCompare(mock, given, context)
    return judgeOneCall(mock, [calls, calls.length === 1 ? 0 : NaN], 'the only call', 'a single call', args, context)
  },
})

export type LastCalledWithCall<S, F> = BeenCalledWithCall<S, F>

/**
 * The last call of a mock had these arguments.
 * @subject Mock
 * @example
 * save('draft')
 * save('sent')
 * expect(save).to.have.been.lastCalledWith('sent')
 */
export const lastCalledWith = matcher({
  ...COMPARING,
  words: ['lastCalledWith'],
  doubts: () => [ourCallsCounted, sinonPrefix((calls, args) => [calls.slice(-1), args])],
  check(subject, given, context) {
    const mock = requireMock(subject)
    const [calls, args] = callsToCompare(mock, given, context)
    return judgeOneCall(mock, [calls, calls.length - 1], 'the last call', 'a last call', args, context)
  },
})

interface UsualNthCalledWithCall<S, F> {
  (n: number, ...args: unknown[]): Next<S, F>
}
export type NthCalledWithCall<S, F> = IsStrict extends true
  ? StrictNthCalledWithCall<S, F>
  : UsualNthCalledWithCall<S, F>

/**
 * Call number n of a mock, counted from 1, had these arguments.
 * @subject Mock
 * @example
 * save('draft')
 * save('sent')
 * expect(save).to.have.been.nthCalledWith(1, 'draft')
 */
export const nthCalledWith = matcher({
  ...COMPARING,
  words: ['nthCalledWith'],
  says: (words, [number, ...shown]) =>
    `${words.replace('nth ', '')} ${listed(shown) || 'no arguments'} in call ${number!}`,
  validate: ([number]) => requireCount(number, 'the number of the call', 1),
  doubts: () => [
    ourCallsCounted,
    sinonPrefix((calls, [number, ...args]) => [calls.slice((number as number) - 1, number as number), args]),
  ],
  arity: [1, Infinity],
  takes: `${MOCK}, with the number of a call, counted from 1, and its arguments`,
  check(subject, [number, ...given], context) {
    const mock = requireMock(subject)
    const n = requireCount(number, 'the number of the call', 1)
    const [calls, args] = callsToCompare(mock, given, context)
    return judgeOneCall(mock, [calls, n - 1], `call ${n}`, `call ${n}`, args, context)
  },
})
