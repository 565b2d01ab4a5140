import { explainNearest } from '../../report/item-hints.js'
import { show, showKind } from '../../report/show.js'
import type { Later, Next } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { ResultOfMock } from '../../types/strict/mocks.js'
import type { AnyValue } from '../../types/strict/mode.js'
import type { ValueArgument } from '../../types/strict/values.js'
import { isPromise, nativeKind } from '../../values/basics.js'
import { refuse } from '../../values/misuse.js'
import type { MockCall } from '../../values/mocks.js'
import type { Rules } from '../../values/rules.js'
import type { CheckContext, Judgement } from '../check.js'
import { withRules } from '../context.js'
import { matcher } from '../define.js'
import type { Facts } from '../facts.js'
import { later, refusePromiseArgument } from '../judge.js'
import { headingOfCalls, listCalls } from '../call-lists.js'
import { callsOf, MOCK, type MockView, requireMock } from '../mock-calls.js'
import { mustBeAwaited } from '../user-functions.js'

export const topic = 'Mocks'

/** How one call ended, once its promise has settled. `value` is ready to be compared. */
interface Ending {
  readonly verb: 'resolved with' | 'was rejected with' | 'threw'
  readonly value: unknown
}

async function endingOf({ outcome, value }: MockCall, context: CheckContext): Promise<Ending | undefined> {
  if (outcome !== 'returned') return outcome === 'threw' ? { verb: 'threw', value } : undefined
  const [settled] = await Promise.allSettled([value])
  return settled.status === 'fulfilled'
    ? { verb: 'resolved with', value: context.prepare(settled.value) }
    : { verb: 'was rejected with', value: settled.reason }
}

/** Awaiting a thenable that is no promise, such as a query builder, may run its work a second time. */
function refuseLazyResult({ outcome, value }: MockCall, at: number): void {
  if (outcome !== 'returned' || !mustBeAwaited(value) || nativeKind(value) === 'promise') return
  refuse(
    `call ${at + 1} returned ${showKind(value)} that has a \`then\` but is no promise, and may run again if it is awaited`,
    {
      fix: 'Assert on the awaited result of the call, or let the mock be an async function.',
    },
  )
}

async function checkResolved(mock: MockView, given: unknown, context: CheckContext): Promise<Judgement> {
  const expected = context.prepare(given)
  const calls = callsOf(mock)
  const endings: (Ending | undefined)[] = []
  const matches = (ending: Ending | undefined, { equality }: CheckContext): boolean =>
    ending?.verb === 'resolved with' && equality.equals(ending.value, expected)
  // The first match decides, so that another call whose promise never settles cannot hold the test up.
  const position = await new Promise<number>((resolve, reject) => {
    const waits = calls.map(async (call, at) => {
      endings[at] = await endingOf(call, context)
      if (matches(endings[at], context)) resolve(at)
    })
    Promise.all(waits).then(() => resolve(-1), reject)
  })
  const explain = (): Facts => {
    const resolved = [...calls.keys()].filter((at) => endings[at]?.verb === 'resolved with')
    const label = (at: number): string => `the value of call ${resolved[at]! + 1}`
    const values = resolved.map((at) => endings[at]!.value)
    const say = (_: MockCall, width: number, at: number): string =>
      endings[at] ? ` ${endings[at].verb} ${show(endings[at].value, width)}` : ' has not settled yet'
    const miss = calls.length === 0 ? 'it was never called' : 'no call resolved with that'
    return {
      reasons:
        position === -1
          ? [miss, ...explainNearest(values, expected, context.equality, label)]
          : [`call ${position + 1} resolved with that`],
      obvious: ['no call resolved with that', headingOfCalls(mock)],
      expected: `a call that resolved with ${show(expected)}`,
      opposite: `no call that resolved with ${show(expected)}`,
      evidence: listCalls(mock, position === -1 ? undefined : position, say),
    }
  }
  const holdsUnder = (rules: Rules): boolean => endings.some((ending) => matches(ending, withRules(context, rules)))
  return { pass: position !== -1, explain, holdsUnder }
}

export interface ResolvedWithCall<S, F> {
  <const E extends AnyValue = never>(
    value: ValueArgument<Awaited<ResultOfMock<S>>, F, E>,
    message?: Message,
  ): Next<S, Later<F>>
}

/**
 * At least one call of the mock returned this value, or a promise that resolves to it. You must await the chain. It
 * waits until one call matches, or until all the promises have settled.
 * @subject Mock
 * @example
 * save.mockResolvedValue({ id: 1 })
 * save()
 * await expect(save).to.have.resolvedWith({ id: 1 })
 */
export const resolvedWith = matcher({
  words: ['resolvedWith'],
  compares: true,
  async: true,
  takes: `${MOCK}, with one value`,
  validate: ([value]) => isPromise(value) && refusePromiseArgument(value),
  check(subject, [value], context) {
    if (isPromise(value)) refusePromiseArgument(value)
    const mock = requireMock(subject)
    callsOf(mock).forEach(refuseLazyResult)
    return later(checkResolved(mock, value, context))
  },
})
