// Reads a mock's calls, compares their arguments, and describes them for reports.
import { settings } from '../../base/settings.js'
import { Differences } from '../report/differences.js'
import { plainContrast } from '../report/leaves.js'
import { isShort, layOutRows, type Rows, showEvidence } from '../report/evidence.js'
import { nearestItem } from '../report/nearest.js'
import type { Limits } from '../report/render.js'
import { explainOrder, isReordered } from '../report/reordering.js'
import { isWhole, show, showList, wideWidth } from '../report/show.js'
import { isPlainSwap } from '../report/string-hints.js'
import { count, listed, nest } from '../report/text.js'
import { isObject, isPlain, isPromise, ownKeys } from '../values/basics.js'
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

/** The heading above a list of calls. Without the list, it only repeats `explainCount`. */
export const headingOfCalls = (mock: MockView): string => `a mock with ${count(callCountOf(mock), 'call')}`

/** Lists the calls, one to a line. If not all of them fit, the list shows those around the index `near`. */
export function listCalls(mock: MockView, near?: number, say = sayArguments): (room: Limits) => string {
  return (room) => {
    const heading = headingOfCalls(mock)
    if (!isRecording(mock) || mock.count === 0) return heading
    const rows = rowsOfCalls(mock, heading, say)
    if (mock.count === 1) {
      const line = rows.line(0, wideWidth())
      return say === sayArguments && line.length > LONG_CALL ? layOutCall(mock.call(0), room) : line
    }
    if (rows.size === 1) {
      const said = say(mock.call(0), 200, 0)
      return `${heading}, each${said.replace(/^:/, ' with').replace(/^ with \(\)$/, ' with no arguments')}${asFarAsShown(said)}`
    }
    return layOutRows(rows, near && rows.rowOf(near), room)
  }
}

const LONG_CALL = 240

/** Prints a long call with a line for each argument, and for each field of an argument that is a small record. */
function layOutCall({ args }: MockCall, room: Limits): string {
  const share = { maxLines: room.maxLines, maxLength: Math.floor(room.maxLength / 2 / args.length) }
  const isSmallRecord = (value: unknown): boolean => isPlain(value) && ownKeys(value).length <= 10
  const showArgument = (value: unknown): string =>
    isSmallRecord(value) && !isShort(value, 110)
      ? showEvidence({ value }, share)
      : show(value, Math.min(share.maxLength, wideWidth()))
  const lines = args.map((value, at) => `arguments[${at}] is ${showArgument(value)}`)
  return ['call 1:', ...lines].join('\n').replaceAll('\n', '\n  ')
}

/** Calls are compared for grouping only in a mock with at most this many, since each has to be printed. */
const MAX_GROUPED = 1000

/** Calls that print alike may differ in what is cut. */
const asFarAsShown = (text: string): string => (text.includes('…') ? ', as far as shown' : '')

/** One row for each call, or for each run of calls that print alike: `calls 1 to 4: ("a")`. */
function rowsOfCalls(mock: Recording, heading: string, say = sayArguments): Rows & { rowOf(index: number): number } {
  const text = (index: number, width: number): string => say(mock.call(index), width, index)
  const indices = Array.from({ length: mock.count }, (_, index) => index)
  const texts = mock.count <= MAX_GROUPED ? indices.map((index) => text(index, wideWidth())) : undefined
  // Calls that are cut short may differ in what is cut. That matters unless the list is only there to tell calls apart.
  const mayDiffer = (index: number): boolean => say !== sayBriefly && texts![index]!.includes('…')
  const starts = indices.filter((index) => !texts || texts[index] !== texts[index - 1] || mayDiffer(index))
  const line = (row: number, width: number): string => {
    const [first, last] = [starts[row]! + 1, starts[row + 1] ?? mock.count]
    const said = text(first - 1, width)
    return first === last ? `call ${first}${said}` : `calls ${first} to ${last}${asFarAsShown(said)}${said}`
  }
  const rowOf = (index: number): number => starts.findLastIndex((start) => start <= index)
  return { heading, noun: starts.length < mock.count ? 'row' : 'call', size: starts.length, line, rowOf }
}

/** Describes one call, after the words "call 1". `index` is the call's position among the mock's calls. */
type CallWording = (call: MockCall, width: number, index: number) => string

const sayArguments: CallWording = ({ args }, width) => `: (${showList(args, width)})`

export const FEW_CALLS = 3

/** For a list in which the arguments only tell the calls apart. */
export const sayBriefly: CallWording = (call, width, index) => sayArguments(call, Math.min(width, 120), index)

function listSomeCalls(mock: Recording, indices: readonly number[]): string {
  const known = [...new Set(indices)].filter((index) => index >= 0 && index < mock.count).sort((a, b) => a - b)
  const line = (index: number): string => `call ${index + 1}${sayArguments(mock.call(index), 200, index)}`
  if (known.length === mock.count) return ['its calls:', ...known.map((index) => line(index))].join('\n  ')
  return [`for comparison, of its ${mock.count} calls:`, ...known.map((index) => line(index))].join('\n  ')
}

/** The texts to show beside a diff. The diff shows only one call, so the reasons list the calls at `indices`, or else all. */
export function callsBesideDiff(
  mock: MockView,
  expected: string,
  indices?: () => readonly number[],
): NonNullable<Facts['besideDiff']> {
  const texts = { expected, got: headingOfCalls(mock) }
  if (!isRecording(mock) || mock.count < 2) return texts
  if (indices) return { ...texts, reasons: [listSomeCalls(mock, indices())] }
  const room = { maxLines: settings.maxLines >> 2, maxLength: settings.maxLength >> 2 }
  const rows = rowsOfCalls(mock, 'its calls', mock.count > FEW_CALLS ? sayBriefly : undefined)
  return { ...texts, reasons: [layOutRows(rows, undefined, room)] }
}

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
