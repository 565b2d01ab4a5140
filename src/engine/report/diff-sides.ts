import { isAsymmetric } from '../values/asymmetric.js'
import type { Equality } from '../values/equality.js'
import { type Fields, isObject } from '../values/basics.js'
import { kindOf } from '../values/kind-of.js'
import { drawMarkup, isMarkup } from './markup.js'
import { ABSENT, type PartPair, partsOf } from './parts.js'
import { className, isUnnamed, isWhole, show, showKey, showPart } from './show.js'
import { hasLines, listed, quote } from './text.js'
import { CONTEXT, showChangedLine, showInLines, textSides } from './text-sides.js'

/** The two sides of a diff. */
export interface Difference {
  readonly actual: unknown
  readonly expected: unknown
}

const MAX_CHANGES = 12
const MAX_NESTING = 8
const LEAF_WIDTH = 200
const CONTEXT_WIDTH = 120

/**
 * Makes two texts for the runner to diff, which hold only the changes and their surroundings. Given the values
 * themselves, the runner would print them whole, run their getters, and take quadratic time.
 */
export function diffSidesOf({ actual, expected }: Difference, equality: Equality): Difference | undefined {
  if (typeof actual === 'string' && typeof expected === 'string') return textSides(actual, expected)
  const markup = markupSides(actual, expected)
  if (markup || !partsOf(actual, expected, equality)) return markup
  const builder = new DiffBuilder(equality)
  builder.draw(actual, expected, '', '')
  const [left, right] = [builder.actual.join('\n'), builder.expected.join('\n')]
  return left === right ? undefined : { actual: left, expected: right }
}

function markupSides(actual: unknown, expected: unknown): Difference | undefined {
  if (!isMarkup(actual) || !isMarkup(expected) || kindOf(actual) !== kindOf(expected)) return undefined
  const [left, right] = [drawMarkup(actual), drawMarkup(expected)]
  if (!left || !right || left === right) return undefined
  // An element that is only nested more deeply has not changed. Spaces before a text do count.
  const sides = textSides(left, right, (line) => line.replace(/^(?: {2})+/, ''))
  return sides.actual === sides.expected ? textSides(left, right) : sides
}

const quoted = ({ actual, expected }: Difference): Difference => ({
  actual: `"${String(actual)}"`,
  expected: `"${String(expected)}"`,
})

export function labelOf({ via, key }: PartPair): string {
  if (via === 'method') return `${showKey(key as PropertyKey)}(): `
  if (via === 'property') return `${showKey(key as PropertyKey)}: `
  return via === 'entry' ? `${show(key, 40)} => ` : ''
}

export function bracketsOf(value: Fields): [string, string] {
  const { shape } = kindOf(value)
  const name = isUnnamed(value) || className(value) === 'Array' ? '' : `${className(value)} `
  return shape === 'list' || shape === 'bytes' ? [`${name}[`, ']'] : [`${name}{`, '}']
}

const hasHoleAt = (list: unknown, { via, key }: PartPair): boolean =>
  via === 'index' && Array.isArray(list) && (key as number) < list.length && !((key as number) in list)

/** Names the differing fields from `first` on, if there are only a few. The rest of a list is not searched, as it may be long. */
function inFields(first: PartPair, rest: Iterable<PartPair>): string {
  if (first.via !== 'property') return ''
  const keys = [first.key]
  for (const { key, same } of rest) if (!same && keys.push(key) > MAX_CHANGES) return ''
  return `, in ${listed(keys.map((key) => showKey(key as PropertyKey)))}`
}

/**
 * Prints two values line by line. Equal parts get the same text on both sides, so satisfied matchers show no change.
 */
class DiffBuilder {
  readonly actual: string[] = []
  readonly expected: string[] = []
  private readonly parents: unknown[] = []
  private changes = 0
  /** Any field of a value that only one side has may be the clue, so the first few such values get many characters. */
  private roomForLeaves = 1600

  constructor(private readonly equality: Equality) {}

  draw(actual: unknown, expected: unknown, indent: string, label: string): void {
    const comma = indent === '' ? '' : ','
    const areTexts = typeof actual === 'string' && typeof expected === 'string' && [actual, expected].every(hasLines)
    // Two small elements inside a value take a line each, where their drawings would take dozens.
    const areSmall = [actual, expected].every((side) => isMarkup(side) && isWhole(side, LEAF_WIDTH))
    const sides = areTexts ? quoted(textSides(actual, expected)) : !areSmall && markupSides(actual, expected)
    if (sides) {
      this.changes++
      // The further lines of a text are not indented, as that would hide the spaces that they begin with.
      const lines = (text: unknown): string[] =>
        (label + String(text) + comma).split('\n').map((line, at) => (areTexts && at > 0 ? line : indent + line))
      this.actual.push(...lines(sides.actual))
      this.expected.push(...lines(sides.expected))
      return
    }
    const isOpen = this.parents.length < MAX_NESTING && !this.parents.includes(actual)
    const parts = isOpen ? partsOf(actual, expected, this.equality) : undefined
    if (!parts) {
      this.changes++
      const [got, wanted] = [this.showLeaf(actual, expected), this.showLeaf(expected, actual)]
      // Two functions of one name would otherwise look unchanged.
      const mark = got === wanted && typeof actual === 'function' ? 'another ' : ''
      if (actual !== ABSENT) this.actual.push(indent + label + mark + got + comma)
      if (expected !== ABSENT) this.expected.push(indent + label + wanted + comma)
      return
    }
    const [actualOpening, closing] = bracketsOf(actual as Fields)
    this.actual.push(indent + label + actualOpening)
    this.expected.push(
      indent + label + (this.equality.rules.anyClass ? actualOpening : bracketsOf(expected as Fields)[0]),
    )
    const linesBefore = this.actual.length + this.expected.length
    this.parents.push(actual)
    this.drawParts(parts, `${indent}  `, [actual, expected])
    this.parents.pop()
    if (this.actual.length + this.expected.length > linesBefore) return this.both(indent + closing + comma)
    for (const side of [this.actual, this.expected]) side.push(side.pop()! + closing + comma)
  }

  private showLeaf(value: unknown, other: unknown): string {
    if (typeof value === 'string' && typeof other === 'string') return showChangedLine(value, other, quote)
    const lines = showInLines(value)
    if (lines) return lines
    const text = showPart(value, Math.max(LEAF_WIDTH, this.roomForLeaves >> 1))
    this.roomForLeaves -= text.length
    return text
  }

  private both(line: string): void {
    this.actual.push(line)
    this.expected.push(line)
  }

  private drawParts(parts: Iterable<PartPair>, indent: string, holders: readonly unknown[]): void {
    // In a run of equal parts, only the parts next to a change are printed, and the rest are counted.
    let sinceChange = CONTEXT
    let skipped = 0
    let lastSkipped: PartPair | undefined
    const waiting: PartPair[] = []
    const drawEqual = (part: PartPair): void => {
      const value = isObject(part.actual) && isAsymmetric(part.actual) ? part.expected : part.actual
      this.both(`${indent}${labelOf(part)}${value === ABSENT ? '<hole>' : show(value, CONTEXT_WIDTH)},`)
    }
    const drawSkipped = (): void => {
      // A count of one would save no line.
      if (skipped === 1) drawEqual(lastSkipped!)
      else if (skipped > 1) this.both(`${indent}… ${skipped} equal`)
      skipped = 0
    }
    const rest = parts[Symbol.iterator]() as IterableIterator<PartPair>
    for (const part of rest) {
      if (part.same) {
        if (sinceChange++ < CONTEXT - 1) drawEqual(part)
        else if (waiting.push(part) > CONTEXT && (lastSkipped = waiting.shift())) skipped++
        continue
      }
      if (this.changes >= MAX_CHANGES) return this.both(`${indent}… more differences${inFields(part, rest)}`)
      drawSkipped()
      waiting.splice(0).forEach(drawEqual)
      this.draw(part.actual, part.expected, indent, labelOf(part))
      // Without a line for a hole, the differ would take the next item for the one that is missing.
      if (part.actual === ABSENT && hasHoleAt(holders[0], part)) this.actual.push(`${indent}<hole>,`)
      if (part.expected === ABSENT && hasHoleAt(holders[1], part)) this.expected.push(`${indent}<hole>,`)
      sinceChange = 0
    }
    if (skipped === 0) return waiting.forEach(drawEqual)
    skipped += waiting.length
    drawSkipped()
  }
}
