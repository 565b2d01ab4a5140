// Cuts two texts down to their changed lines and what is around those, for the runner to diff.
import { type Gap, gapsBetween } from './alignment.js'
import { isWhole } from './show.js'
import { commonPrefixLength, commonSuffixLength } from './string-hints.js'
import { around, clip, count, escape, hasLines } from './text.js'

const EQUAL_LINE_WIDTH = 100
/** A changed line is printed whole up to this length, as it may differ in several places. */
const CHANGED_LINE_WIDTH = 200
const MAX_CHANGED_PART = 300
/** How many equal lines or parts are printed beside a change. */
export const CONTEXT = 2
const MAX_EDITS = 100
const MAX_LINES_OF_CHANGE = 15
/** No further change is printed once a side has this many lines. */
const MAX_LINES = 30

/** All that lies between the equal lines at the start and those at the end. */
function widestGap(actual: readonly string[], expected: readonly string[]): Gap {
  const shorter = Math.min(actual.length, expected.length)
  let [head, tail] = [0, 0]
  while (head < shorter && actual[head] === expected[head]) head++
  while (head + tail < shorter && actual.at(-1 - tail) === expected.at(-1 - tail)) tail++
  return { actual: [head, actual.length - tail], expected: [head, expected.length - tail] }
}

/** Prints a changed line. If it or `other` is long, it is cut to the part in which the two differ, or to the start of that part. */
export function showChangedLine(line: string, other = '', print = escape): string {
  if (Math.max(line.length, other.length) <= CHANGED_LINE_WIDTH) return print(line)
  const start = commonPrefixLength(line, other)
  const length = Math.max(0, line.length - commonSuffixLength(line, other) - start)
  const half = Math.min(length, MAX_CHANGED_PART) >> 1
  return around(line, start + half, half + CHANGED_LINE_WIDTH / 4, print)
}

/** A run of equal lines, of which `head` are printed at its start and `tail` at its end. */
function equalLines(lines: readonly string[], [start, end]: [number, number], head: number, tail: number): string[] {
  const cut = (from: number, to: number): string[] =>
    lines.slice(from, to).map((line) => escape(clip(line, EQUAL_LINE_WIDTH)))
  const left = end - start - head - tail
  return left <= 2
    ? cut(start, end)
    : [...cut(start, start + head), `… ${count(left, 'equal line')}`, ...cut(end - tail, end)]
}

function changedLines(own: readonly string[], others: readonly string[]): string[] {
  const shown = own.slice(0, MAX_LINES_OF_CHANGE).map((line, at) => showChangedLine(line, others[at]))
  return own.length > shown.length ? [...shown, `… ${count(own.length - shown.length, 'more line')}`] : shown
}

/** Prints a long text with its line breaks, which are hard to follow when escaped. Any other value gives `undefined`. */
export function showInLines(value: unknown): string | undefined {
  if (typeof value !== 'string' || !hasLines(value) || isWhole(value, 60)) return undefined
  return `"${changedLines(value.split('\n'), []).join('\n')}"`
}

/** Two lines count as equal if `essenceOf` gives the same for both. They are then printed as `actual` has them. */
export function textSides(
  actual: string,
  expected: string,
  essenceOf = (line: string): string => line,
): { actual: string; expected: string } {
  const [found, wanted] = [actual.split('\n'), expected.split('\n')]
  const [left, right]: [string[], string[]] = [[], []]
  const addToBoth = (lines: string[]): void => void [left.push(...lines), right.push(...lines)]
  const essences = [found.map(essenceOf), wanted.map(essenceOf)] as const
  const gaps = gapsBetween(...essences, (a, e) => a === e, MAX_EDITS) ?? [widestGap(...essences)]
  let [done, printed] = [0, 0]
  for (const gap of gaps) {
    if (Math.max(left.length, right.length) >= MAX_LINES) break
    addToBoth(equalLines(found, [done, gap.actual[0]], printed === 0 ? 0 : CONTEXT, CONTEXT))
    const [own, others] = [found.slice(...gap.actual), wanted.slice(...gap.expected)]
    left.push(...changedLines(own, others))
    right.push(...changedLines(others, own))
    ;[done, printed] = [gap.actual[1], printed + 1]
  }
  addToBoth(
    printed < gaps.length
      ? [`… ${count(gaps.length - printed, 'more change')}`]
      : equalLines(found, [done, found.length], CONTEXT, 0),
  )
  return { actual: left.join('\n'), expected: right.join('\n') }
}
