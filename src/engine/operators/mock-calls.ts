// Reads a mock's calls, compares their arguments, and says how those differ.
import { Differences } from '../report/differences.js'
import { plainContrast } from '../report/leaves.js'
import { nearestItem } from '../report/nearest.js'
import { explainOrder, isReordered } from '../report/reordering.js'
import { isWhole, show, showList, wideWidth } from '../report/show.js'
import { isPlainSwap } from '../report/string-hints.js'
import { count, listed, nest } from '../report/text.js'
import { isObject, isPromise } from '../values/basics.js'
import { refuse } from '../values/misuse.js'
import {
  type MockCall,
  type Recording,
  recordingOf,
  type SelfCheckingMock,
  selfCheckingMockOf,
} from '../values/mocks.js'
import type { CheckContext } from './check.js'
import type { Facts } from './facts.js'
import { prepareEach, refuseKind, refuseStrayPromise, SUBJECT } from './operands.js'

export type MockView = Recording | SelfCheckingMock

export const MOCK = 'a vi.fn, jest.fn, node:test or sinon mock'

export function requireMock(value: unknown, role = SUBJECT): MockView {
  return recordingOf(value) ?? selfCheckingMockOf(value) ?? refuseKind(role, value, 'a mock')
}

export function isRecording(mock: MockView): mock is Recording {
  return !('assertCalledWith' in mock)
}

export function callCountOf(mock: MockView): number {
  return isRecording(mock) ? mock.count : mock.callCount
}

export function callsOf(mock: MockView): MockCall[] {
  if (!isRecording(mock)) refuse('this mock does not list its calls')
  return Array.from({ length: mock.count }, (_, index) => mock.call(index))
}

/**
 * The mock's calls and the expected arguments, prepared for comparison. An expected promise is refused as a missing
 * `await`, unless some call received a promise too.
 */
export function callsToCompare(
  mock: MockView,
  args: readonly unknown[],
  context: CheckContext,
): [MockCall[], readonly unknown[]] {
  const all = callsOf(mock)
  const calls = context.rules.extraArguments
    ? all.map((call) => ({ ...call, args: call.args.slice(0, args.length) }))
    : all
  if (calls.length > 0 && args.some(isPromise)) refuseStrayPromise(args, () => calls.flatMap((call) => call.args))
  if (!context.rules.prepare) return [calls, args]
  return [calls.map((call) => ({ ...call, args: prepareEach(call.args, context) })), prepareEach(args, context)]
}

export function hasArguments({ args }: MockCall, wanted: readonly unknown[], { equality }: CheckContext): boolean {
  return args.length === wanted.length && wanted.every((argument, i) => equality.equals(args[i], argument))
}

/**
 * The index of a call with these arguments, or -1. A call that received the very same objects is tried first, since
 * identical objects need no deep comparison.
 */
export function findCall(calls: readonly MockCall[], wanted: readonly unknown[], context: CheckContext): number {
  const same = wanted.some(isObject)
    ? calls.findIndex(({ args }) => wanted.every((one, i) => !isObject(one) || one === args[i]))
    : -1
  if (same !== -1 && hasArguments(calls[same]!, wanted, context)) return same
  return calls.findIndex((call) => hasArguments(call, wanted, context))
}

export function showArguments(args: readonly unknown[]): string {
  return `(${showList(args, wideWidth())})`
}

export function explainCount(mock: MockView): string {
  const times = callCountOf(mock)
  return times === 0 ? 'it was never called' : `it was called ${count(times, 'time')}`
}

export const FEW_CALLS = 3

const ONLY_CALL = 'in the only call,'

/** Explains which arguments of one call differ from the wanted ones. */
export function contrastCall(
  heading: string,
  { args }: MockCall,
  wanted: readonly unknown[],
  context: CheckContext,
): Facts {
  const difference = { actual: [...args], expected: [...wanted], areArguments: true }
  if (isReordered(args, wanted, context.equality)) {
    const reason = `${heading} the arguments are in another order: ${explainOrder(args, wanted, context.equality)}`
    return { reasons: [reason], difference, isComplete: true }
  }
  const differences = new Differences(context.equality)
  if (args.length !== wanted.length) differences.add(`it had ${count(args.length, 'argument')}, not ${wanted.length}`)
  for (let i = 0; i < Math.min(args.length, wanted.length) && !differences.full; i++) {
    if (!context.equality.equals(args[i], wanted[i])) differences.compare(args[i], wanted[i], `arguments[${i}]`)
  }
  const { reasons, fix, isComplete } = differences.result()
  const reason = nest(heading, reasons)
  // In the first line, one argument that is an array would read as the list of arguments.
  const isInFirstLine =
    heading === ONLY_CALL &&
    wanted.length === 1 &&
    !Array.isArray(args[0]) &&
    reasons[0] === plainContrast(args[0], wanted[0], 'arguments[0]')
  // Without its reason, the report must still say that there was no other call.
  const callName = isInFirstLine ? 'its only call' : undefined
  return { reasons: [reason], obvious: isInFirstLine, fix, difference: { ...difference, callName }, isComplete }
}

/** The reason for calls that all differ from the wanted one in the same argument, if the values of that one are short. */
function explainOneArgument(
  calls: readonly MockCall[],
  wanted: readonly unknown[],
  { equality }: CheckContext,
): string | undefined {
  if (wanted.length < 2 || calls.some(({ args }) => args.length !== wanted.length)) return undefined
  const at = wanted.findIndex((one, i) => !equality.equals(calls[0]!.args[i], one))
  const found = calls.map(({ args }) => args[at])
  const agreesElsewhere = ({ args }: MockCall): boolean =>
    wanted.every((one, i) => i === at || equality.equals(args[i], one))
  if (!isWhole([...found, wanted[at]], 200) || !calls.every(agreesElsewhere)) return undefined
  const values = listed(found.map((value) => show(value, 200)))
  return `its ${calls.length} calls differ only in arguments[${at}], which was ${values}, but never ${show(wanted[at], 200)}`
}

export function contrastNearestCall(
  calls: readonly MockCall[],
  wanted: readonly unknown[],
  context: CheckContext,
): Facts {
  if (calls.length === 0) return { reasons: ['it was never called'] }
  if (calls.length === 1) return contrastCall(ONLY_CALL, calls[0]!, wanted, context)
  const lists = calls.map(({ args }) => (wanted.length === 1 && args.length === 1 ? args[0] : args))
  const nearest = nearestItem(lists, wanted.length === 1 ? wanted[0] : wanted, context.equality)
  if (nearest === undefined) {
    const reason = explainOneArgument(calls, wanted, context)
    if (reason) return { reasons: [reason], isComplete: true }
    return { reasons: [`none of its ${calls.length} calls had these arguments`], obvious: true }
  }
  // The list of a few calls has their texts, and a contrast would print two long ones again.
  const [found, text] = [lists[nearest], wanted[0]]
  const areLongTexts = typeof found === 'string' && typeof text === 'string' && text.length > 40
  if (calls.length <= FEW_CALLS && areLongTexts && isPlainSwap(found, text))
    return { reasons: [`call ${nearest + 1} is nearest`] }
  const facts = contrastCall(`call ${nearest + 1} is nearest:`, calls[nearest]!, wanted, context)
  return { ...facts, difference: { ...facts.difference!, callName: 'the nearest call' } }
}
