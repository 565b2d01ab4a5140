// Lists a mock's calls for a report.
import { settings } from '../../base/settings.js'
import { isShort, layOutRows, type Rows, showEvidence } from '../report/evidence.js'
import type { Limits } from '../report/render.js'
import { show, showList, wideWidth } from '../report/show.js'
import { count } from '../report/text.js'
import { isPlain, ownKeys } from '../values/basics.js'
import type { MockCall, Recording } from '../values/mocks.js'
import type { Facts } from './facts.js'
import { callCountOf, FEW_CALLS, isRecording, type MockView } from './mock-calls.js'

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
