// Writes the section "What we got instead". It shows the whole subject if there is room, and otherwise the subject's
// start, its end and the part that matters.
import { type Fields, isError, isObject, ownKeys } from '../values/basics.js'
import type { Entry } from '../values/containers.js'
import { shownByGetters } from '../values/hidden/revealed-state.js'
import { contentOf, kindOf } from '../values/kind-of.js'
import { drawMarkup, isMarkup, withTagsOnOneLine } from './markup.js'
import type { Limits } from './render.js'
import { describe, isIndexed, isShownWhole, show, showKey, showKind } from './show.js'
import { nearestPosition } from './substring-hints.js'
import { showInLines } from './text-sides.js'
import { around, characterStart, count, quote, withoutColour } from './text.js'

/** The value to show under "What we got instead". */
export interface Evidence {
  readonly value: unknown
  /** The position of the item or character that is nearest to what was sought. */
  readonly near?: number | undefined
  /** How `value` differs from the true one, such as "without its colour codes". */
  readonly note?: string
  /** A limit for a value that is shown only to give an idea of it. */
  readonly maxLines?: number
}

/** The evidence for a text that lacks a part or a pattern. Colour codes are left out, unless they may be why the search failed. */
export function evidenceOfLack(text: string, sought: string | RegExp): Evidence {
  const plain = withoutColour(text)
  const isAboutColour =
    typeof sought === 'string'
      ? sought.includes('\u001b') || plain.includes(sought)
      : /\\(x|u00)1b/i.test(sought.source) ||
        sought.source.includes('\u001b') ||
        (plain !== text && plain.search(sought) !== -1)
  const value = isAboutColour ? text : plain
  const near = typeof sought === 'string' ? nearestPosition(value, sought) : undefined
  return { value, near, ...(value !== text && { note: 'without its colour codes' }) }
}

/** A list of things to show one per line, such as items, keys or the lines of a text. */
export interface Rows {
  readonly heading: string
  readonly noun: string
  readonly size: number
  readonly line: (position: number, width: number) => string
  /** Prints a row without its label. If this is given, several rows may share a line when there are many. */
  readonly bare?: ((position: number, width: number) => string) | undefined
}

const ONE_LINE = 72
const PACKED_WIDTH = 110
/** Each of many rows is cut to about this width. A few rows get more, and the lines of a text are not cut. */
const ROW_WIDTH = 300
/** With more rows than this, short rows share lines. */
const FEW_ROWS = 10
const AT_EACH_END = 3
const AROUND_NEAREST = 3
const INDENT = '  '

function fits(lines: readonly string[], { maxLines, maxLength }: Limits): boolean {
  return lines.length < maxLines && lines.reduce((sum, line) => sum + line.length + 5, 0) <= maxLength
}

/** Prints every row, or returns `undefined` as soon as the total exceeds `maxLength`. */
function allRows({ size, noun }: Rows, line: Rows['line'], { maxLength }: Limits): string[] | undefined {
  const lines: string[] = []
  const width = noun === 'line' ? maxLength : Math.max(ROW_WIDTH, Math.floor(maxLength / 8 / size))
  for (let position = 0, length = 0; position < size; position++) {
    length += lines[lines.push(line(position, width)) - 1]!.length + 2
    if (length > maxLength) return undefined
  }
  return lines
}

function packed(items: readonly string[]): string[] {
  const lines: string[] = []
  for (const item of items) {
    if (lines.length > 0 && lines.at(-1)!.length + item.length < PACKED_WIDTH) lines[lines.length - 1] += ` ${item},`
    else lines.push(`${item},`)
  }
  return lines
}

/** Prints the first rows, the last rows and those around `near`, and counts the rows that are left out between them. */
function someRows({ size, noun, line }: Rows, near: number | undefined, limits: Limits): string[] {
  const range = (from: number, length: number): number[] => Array.from({ length }, (_, offset) => from + offset)
  // If there are enough lines for all the rows, long rows are cut short and no row is left out.
  const hasRoomForAll = size < limits.maxLines && size * ONE_LINE < limits.maxLength
  const reach = Math.min(AROUND_NEAREST, Math.max(0, (limits.maxLines - 6) >> 2))
  const ends = Math.max(1, Math.min(AT_EACH_END, reach))
  const wanted = hasRoomForAll
    ? range(0, size)
    : [
        ...range(0, ends),
        ...(near === undefined ? [] : range(near - reach, 2 * reach + 1)),
        ...range(size - ends, ends),
      ]
  const positions = [...new Set(wanted)].filter((position) => position >= 0 && position < size).sort((a, b) => a - b)
  const width = Math.max(30, Math.min(ROW_WIDTH, Math.floor(limits.maxLength / (positions.length + 2)) - 40))
  return positions.flatMap((position, index) => {
    const gap = position - (positions[index - 1] ?? -1) - 1
    return [...(gap > 0 ? [`… ${count(gap, noun)} left out`] : []), line(position, width)]
  })
}

export function layOutRows(rows: Rows, near: number | undefined, limits: Limits): string {
  const all = allRows(rows, rows.line, limits)
  const isMany = all && rows.bare && (rows.size > FEW_ROWS || !fits(all, limits))
  const bare = isMany ? allRows(rows, rows.bare, limits) : undefined
  // Index labels help to find an object in a list. Beside short values, such as numbers, they would be most of the
  // text.
  const keepsLabels = bare?.some((row) => row.length > 12)
  const choices = [bare && keepsLabels ? packed(all!) : undefined, bare && packed(bare), all].filter(
    (lines) => lines !== undefined,
  )
  const lines = choices.find((choice) => fits(choice, limits)) ?? someRows(rows, near, limits)
  return [`${rows.heading}:`, ...lines.map((line) => INDENT + line)].join('\n')
}

function longLine(text: string, near: number | undefined, { maxLength }: Limits): string {
  const whole = text.length < maxLength ? quote(text) : undefined
  if (whole !== undefined && whole.length < maxLength) return `the string ${whole}`
  const reach = Math.max(10, Math.min(150, maxLength >> 5))
  const isInTheMiddle = near !== undefined && near > reach && near < text.length - reach
  return [
    `a string of ${count(text.length, 'character')}, with most left out:`,
    `${INDENT}it starts ${around(text, 0, 2 * reach)}`,
    ...(isInTheMiddle ? [`${INDENT}at position ${near} it reads ${around(text, near, reach)}`] : []),
    `${INDENT}it ends ${around(text, text.length, 2 * reach)}`,
  ].join('\n')
}

function textEvidence(text: string, near: number | undefined, limits: Limits, kind = 'a string'): string {
  const lines = text.split('\n')
  const before = near === undefined ? undefined : text.slice(0, near).split('\n')
  const nearLine = before && before.length - 1
  const digits = String(lines.length).length
  const line = (position: number, width: number): string => {
    const whole = lines[position]!
    const start =
      position === nearLine && whole.length > width
        ? characterStart(whole, Math.max(0, before!.at(-1)!.length - (width >> 1)))
        : 0
    const end = characterStart(whole, Math.min(whole.length, start + width))
    const shown = `${start > 0 ? '…' : ''}${whole.slice(start, end)}${end < whole.length ? `… (${count(whole.length, 'character')})` : ''}`
    return `${String(position + 1).padStart(digits)} |${shown && ` ${shown}`}`
  }
  return layOutRows(
    { heading: `${kind} of ${count(lines.length, 'line')}`, noun: 'line', size: lines.length, line },
    nearLine,
    limits,
  )
}

/** Splits an object into rows by its kind (its family of values, such as Maps), unless it is printed as one text. */
function rowsOf(value: Fields): Rows | undefined {
  const kind = kindOf(value)
  const rows = (noun: string, size: number, line: Rows['line']): Rows => ({
    heading: `${showKind(value)} ${noun === 'item' ? 'of' : 'with'} ${count(size, noun)}`,
    noun,
    size,
    line,
  })
  const itemRows = (items: ArrayLike<unknown>): Rows => {
    const bare: Rows['line'] = (at, width) => show(items[at], width)
    const line: Rows['line'] = kind.shape === 'set' ? bare : (at, width) => `[${at}] ${bare(at, width)}`
    return { ...rows('item', items.length, line), bare }
  }
  if (isShownWhole(value) || kind.identityReason || isError(value)) return undefined
  if (!kind.content && isIndexed(value)) return itemRows(value)
  if (kind.shape === 'record') {
    const getters = new Map<PropertyKey, unknown>(shownByGetters(value))
    const keys = [
      ...new Set([
        ...ownKeys(value),
        ...(kind.unlistedFields ?? []).filter((name) => name in value),
        ...getters.keys(),
      ]),
    ]
    const read = (key: PropertyKey): unknown => (getters.has(key) ? getters.get(key) : value[key])
    const showField = (field: unknown, width: number): string =>
      (keys.length <= FEW_ROWS && showInLines(field)?.replaceAll('\n', `\n${INDENT}${INDENT}`)) || show(field, width)
    return rows('key', keys.length, (at, width) => `${showKey(keys[at]!)}: ${showField(read(keys[at]!), width)}`)
  }
  if (!kind.content || kind.shape === 'scalar' || kind.shape === 'wrapper') return undefined
  const content = contentOf(value, kind) as Iterable<unknown> & ArrayLike<unknown> & { size?: number }
  // A lazy collection may be endless.
  if ('size' in content && !Number.isFinite(content.size)) return undefined
  const items = typeof content.length === 'number' ? content : Array.from(content)
  if (kind.shape === 'map' || kind.shape === 'multimap') {
    return rows('key', items.length, (at, width) => (items[at] as Entry).map((part) => show(part, width)).join(' => '))
  }
  return itemRows(items)
}

/** Whether the whole value fits on one line of `width` characters. */
export function isShort(value: unknown, width = ONE_LINE): boolean {
  return !(typeof value === 'string' && value.includes('\n')) && show(value, 4 * width).length <= width
}

export function showEvidence({ value, near, note, maxLines = Infinity }: Evidence, room: Limits): string {
  if (note) return `${note}, ${showEvidence({ value, near, maxLines }, room)}`
  const limits = { ...room, maxLines: Math.min(maxLines, room.maxLines) }
  if (isShort(value, PACKED_WIDTH)) return describe(value, 4 * PACKED_WIDTH)
  if (typeof value === 'string') {
    // Numbered lines need no quotes, and so no escapes for quotes and backslashes.
    const isInLines = value.includes('\n') || (/["\\]/.test(value) && value.length < limits.maxLength >> 1)
    return isInLines ? textEvidence(value, near, limits) : longLine(value, near, limits)
  }
  try {
    const markup = isMarkup(value) ? drawMarkup(value) : undefined
    if (markup && isShort(value, ROW_WIDTH)) return show(value, 4 * ROW_WIDTH)
    if (markup) return textEvidence(withTagsOnOneLine(markup), undefined, limits, showKind(value))
    const rows = isObject(value) ? rowsOf(value) : undefined
    if (rows && rows.size > 0) return layOutRows(rows, near, limits)
  } catch {
    // A getter has thrown. `describe`, below, can print such a value.
  }
  return describe(value, limits.maxLength >> 1)
}
