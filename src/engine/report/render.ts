// Lays a report out as text, and shortens it until it fits the limits on lines and length.
import { settings } from '../../base/settings.js'
import type { Report, Sections } from './report.js'
import { clip, count, escape } from './text.js'

export interface Limits {
  readonly maxLines: number
  readonly maxLength: number
}

interface Section {
  readonly title: string
  readonly lines: string[]
  /** How many of the lines are shown. */
  kept: number
}

const MAX_HEADLINE_LENGTH = 600
/** A line of a section that has more characters than this is overlong. */
const OVERLONG_LINE = 600
const DIFFERENCE = 'Difference'
/** If the report is too long even with each section at its shortest, whole sections are dropped in this order. */
const EXPENDABLE = ['How to fix', 'What we got instead', 'What we expected', 'Message', 'Reasons']

function linesOf(text: string | undefined, limits: Limits): string[] {
  if (!text) return []
  const lines = clip(text, 4 * limits.maxLength).split('\n')
  const width = Math.max(60, limits.maxLength - 100)
  return lines.map((line) => clip(escape(clip(line, width)), width))
}

function bulleted(items: readonly string[], limits: Limits): string[] {
  return items.flatMap((item) => linesOf(item, limits).map((line, index) => (index === 0 ? '▸ ' : '  ') + line))
}

/** Picks `kept` lines of a diff that does not fit. Changed lines come first, taken evenly from both sides. */
function keptDiffLines(lines: readonly string[], kept: number): string[] {
  const seen: Record<string, number> = {}
  const ranked = lines.map((line, index) => {
    const isChange = /^[-+]/.test(line) && !/^(- Expected|\+ Received)/.test(line)
    const rank = isChange ? (seen[line[0]!] = (seen[line[0]!] ?? 0) + 1) : lines.length + index
    return { line, index, rank }
  })
  const survivors = ranked.sort((a, b) => a.rank - b.rank).slice(0, kept)
  return survivors.sort((a, b) => a.index - b.index).map(({ line }) => line)
}

function paint(text: string, code: number): string {
  return settings.colors ? `\u001b[${code}m${text}\u001b[0m` : text
}

function layOut(headline: string, sections: readonly Section[], leftOut: readonly string[]): string {
  const blocks = sections.map(({ title, lines, kept }) => {
    const shown = title === DIFFERENCE && kept < lines.length ? keptDiffLines(lines, kept) : lines.slice(0, kept)
    if (kept < lines.length) shown.push(`… ${count(lines.length - kept, 'more line')}`)
    const colour = (line: string): string =>
      title === DIFFERENCE && /^[-+]/.test(line) ? paint(line, line.startsWith('-') ? 32 : 31) : line
    return [paint(title, 1), ...shown.map((line) => (line === '' ? '' : `  ${colour(line)}`))].join('\n')
  })
  if (leftOut.length > 0) blocks.push(`… left out: ${leftOut.join(', ')}`)
  return [headline, ...blocks].join('\n\n')
}

function sizeOf({ lines, kept }: Section, inLines: boolean): number {
  return inLines ? kept : lines.slice(0, kept).join('').length
}

/** Finds the longest of the overlong lines, if there is one. It is cut short before any other line is left out. */
function widestLine(sections: readonly Section[]): [lines: string[], index: number] | undefined {
  const all = sections.flatMap(({ lines, kept }) =>
    lines.slice(0, kept).map((line, index) => ({ lines, index, width: line.length })),
  )
  const [widest] = all.filter(({ width }) => width > OVERLONG_LINE).sort((a, b) => b.width - a.width)
  return widest && [widest.lines, widest.index]
}

/** The sections that the settings ask for. */
export function sectionsOf(report: Report): Sections {
  const { brief } = settings
  if (brief === false) return report
  const essentials = report.essentials ?? report
  return brief ? { ...essentials, expected: undefined, information: [] } : essentials
}

function contentsOf(report: Report, diff: string | undefined, limits: Limits): [string, string[]][] {
  const { reasons, expected, got, information = [] } = sectionsOf(report)
  return [
    ['Message', linesOf(report.message, limits)],
    ['Reasons', bulleted(reasons, limits)],
    ['What we expected', linesOf(expected, limits)],
    ['What we got instead', linesOf(got, limits)],
    [DIFFERENCE, linesOf(diff, limits)],
    ['How to fix', linesOf(report.fix, limits)],
    ['Information', bulleted(settings.information ? information : [], limits)],
  ]
}

/** The room that a report leaves for one more section. `Information` is not counted, as it is dropped first. */
export function roomBeside(report: Report): Limits {
  const text = render({ ...report, information: [] }, undefined)
  const margin = { lines: 5, length: 150 }
  return {
    maxLines: Math.max(settings.maxLines >> 2, settings.maxLines - text.split('\n').length - margin.lines),
    maxLength: Math.max(settings.maxLength >> 2, settings.maxLength - text.length - margin.length),
  }
}

/** Lays out a report within the limits. `diff` is the text of the diff, or `undefined` if the runner prints its own. */
export function render(report: Report, diff: string | undefined, limits: Limits = settings): string {
  const { maxLines, maxLength } = limits
  let sections: Section[] = contentsOf(report, diff, limits)
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => ({ title, lines, kept: Math.min(lines.length, maxLines) }))
  const headline = clip(escape(report.headline), Math.min(MAX_HEADLINE_LENGTH, Math.max(40, maxLength >> 1)))
  const leftOut: string[] = []
  const drop = (title: string): boolean => {
    if (!sections.some((section) => section.title === title)) return false
    sections = sections.filter((section) => section.title !== title)
    return leftOut.push(title) > 0
  }

  // Until the text fits, take the first of these steps that applies: drop `Information`, cut an overlong line, take a
  // line from the largest section, or drop a whole section.
  for (;;) {
    const text = layOut(headline, sections, leftOut)
    const lines = text.split('\n')
    const tooManyLines = lines.length > maxLines
    if (!tooManyLines && text.length <= maxLength) return text
    if (drop('Information')) continue
    const widest = tooManyLines ? undefined : widestLine(sections)
    if (widest) {
      const [lines, index] = widest
      lines[index] = clip(lines[index]!, Math.max(OVERLONG_LINE >> 1, lines[index]!.length - (text.length - maxLength)))
      continue
    }
    const [largest] = sections
      .filter(({ title, kept }) => kept > (title === DIFFERENCE ? 2 : 1))
      .sort((a, b) => sizeOf(b, tooManyLines) - sizeOf(a, tooManyLines))
    if (largest) largest.kept--
    else if (!EXPENDABLE.some(drop)) return clip(lines.slice(0, maxLines).join('\n'), maxLength)
  }
}
