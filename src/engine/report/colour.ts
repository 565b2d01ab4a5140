// Colours a report with a runner's palette. This happens after layout, so colour codes never count towards the limits.
import type { Report } from './report.js'
import { commonPrefixLength, commonSuffixLength } from './string-hints.js'

type Paint = (text: string) => string

export interface Palette {
  readonly expected: Paint
  readonly received: Paint
  readonly changed: Paint
  readonly unchanged: Paint
  readonly title: Paint
}

const TITLE = /^( {3})?(Message|Reasons|What we expected|What we got instead|Difference|How to fix|Information)$/

/** Highlights the part of a text between the start and the end that it shares with `other`, if they share any. */
function highlightChange(text: string, other: string | undefined, { changed }: Palette): string {
  if (other === undefined) return text
  const start = commonPrefixLength(text, other)
  const end = text.length - commonSuffixLength(text.slice(start), other.slice(start))
  const common = (text.slice(0, start) + text.slice(end)).replace(/[\s",]/g, '')
  return common === '' || start === end
    ? text
    : text.slice(0, start) + changed(text.slice(start, end)) + text.slice(end)
}

function paintHeadline(line: string, { got, wanted }: Report['spans'] = {}, palette: Palette): string {
  const [found, sought] = [got, wanted].map((span) => span && line.slice(...span))
  const areAlike = found?.[0] === sought?.[0] && /^["{[…]/.test(found ?? '')
  const parts = [
    { span: got, text: palette.received(highlightChange(found ?? '', areAlike ? sought : undefined, palette)) },
    { span: wanted, text: palette.expected(highlightChange(sought ?? '', areAlike ? found : undefined, palette)) },
  ].flatMap(({ span, text }) => (span ? [{ span, text }] : []))
  return parts
    .sort((a, b) => b.span[0] - a.span[0])
    .reduce((whole, { span, text }) => whole.slice(0, span[0]) + text + whole.slice(span[1]), line)
}

/**
 * The index of the diff line to compare with the line at `at`: the nth "-" line of a run goes with the nth "+" line
 * after it. The caller must check that the line at that index has the opposite sign.
 */
function partnerOf(at: number, signs: readonly (string | undefined)[]): number {
  let split = at
  if (signs[at] === '-') while (signs[split] === '-') split++
  else while (signs[split - 1] === '+') split--
  let start = split
  while (signs[start - 1] === '-') start--
  const partner = signs[at] === '-' ? at + split - start : at - split + start
  return signs.slice(Math.min(at, partner), Math.max(at, partner)).includes(undefined) ? -1 : partner
}

function paintDiff(lines: readonly string[], palette: Palette): string[] {
  const signs = lines.map((line) => /^(?: {2}| {5})([-+]) /.exec(line)?.[1])
  const isLegend = (line: string): boolean => /^ +(- Expected|\+ Received)$/.test(line)
  const bodyAt = (at: number): string => lines[at]!.replace(/^ +[-+] /, '')
  return lines.map((line, at) => {
    const sign = signs[at]
    if (!sign) return line && palette.unchanged(line)
    const partner = partnerOf(at, signs)
    const hasPartner = !isLegend(line) && signs[partner] === (sign === '-' ? '+' : '-')
    const lead = line.slice(0, line.length - bodyAt(at).length)
    const paint = sign === '-' ? palette.expected : palette.received
    return paint(lead + highlightChange(bodyAt(at), hasPartner ? bodyAt(partner) : undefined, palette))
  })
}

/** Colours a rendered text, which is either one report or a numbered list of several reports. */
export function inColour(
  text: string,
  reports: readonly Pick<Report, 'headline' | 'spans'>[],
  palette: Palette,
): string {
  const spans = new Map(reports.map((report) => [report.headline, report.spans]))
  const paintLine = (line: string): string =>
    line.replace(
      /^(\d+\) )?(.*)/,
      (_, number: string = '', first: string) => number + paintHeadline(first, spans.get(first), palette),
    )
  const [headline, ...rest] = text.split('\n') as [string, ...string[]]
  // Split the text into sections, each of which starts after an empty line with a title or a failure's number.
  const sections: string[][] = [[]]
  for (const [at, line] of rest.entries()) {
    if (rest[at - 1] === '' && (TITLE.test(line) || /^(\d+\) |… )/.test(line))) sections.push([])
    sections.at(-1)!.push(line)
  }
  const painted = sections.flatMap((section) => {
    const [title = '', ...lines] = section
    if (!TITLE.test(title)) return section.map(paintLine)
    return [palette.title(title), ...(title.trim() === 'Difference' ? paintDiff(lines, palette) : lines)]
  })
  return [paintLine(headline), ...painted].join('\n')
}
