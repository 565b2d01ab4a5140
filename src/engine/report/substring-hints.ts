// Explains why a string does not start with, end with or contain another: what comes nearest, and where the match stops.
import { insertionAtEnd, insertionAtStart } from './insertions.js'
import { nearestStretch, type TextRange } from './near-text.js'
import { show } from './show.js'
import {
  commonPrefixLength,
  commonSuffixLength,
  explainInsertion,
  explainPosition,
  isHardToTellApartInPair,
  isNearMiss,
  isPlainText,
  subtleDifferencesFor,
} from './string-hints.js'
import { around, characterStart, count, escape, isAllVisible, quote } from './text.js'

/** Says why a part stops matching a text, which may go on after it. */
function explainStop(text: string, at: number, part: string, partAt: number): string {
  const insertion = insertionAtStart(text.slice(at), part.slice(partAt))
  return insertion ? explainInsertion(insertion, text, at) : explainPosition(text, at, part, partAt)
}

/** Names the subtle difference, if there is one, without which `isFound` would find the part in the text. */
function explainNearMiss(text: string, part: string, isFound: (text: string, part: string) => boolean): string[] {
  for (const [overlook, name] of subtleDifferencesFor(text, part)) {
    const plainPart = overlook(part)
    if (plainPart !== '' && isFound(overlook(text), plainPart)) return [`it would match but for ${name(text, part)}`]
  }
  return []
}

/** Whether a prefix or a suffix comes near enough to matching for the position of the mismatch to be worth naming. */
export function isNearEnd(text: string, part: string, end: 'start' | 'end'): boolean {
  const stretch = end === 'start' ? text.slice(0, part.length) : text.slice(-part.length)
  const common = (end === 'start' ? commonPrefixLength : commonSuffixLength)(text, part)
  const insertion =
    end === 'start'
      ? insertionAtStart(text.slice(common), part.slice(common))
      : insertionAtEnd(text.slice(0, text.length - common), part.slice(0, part.length - common))
  return (
    2 * common >= part.length ||
    (common > 0 && insertion !== undefined) ||
    !isPlainText(stretch + part) ||
    isNearMiss(stretch, part)
  )
}

export function explainPrefix(text: string, prefix: string): string[] {
  const length = commonPrefixLength(text, prefix)
  const matched = length > 0 ? `${around(prefix.slice(0, length), length, 40)} matches, then ` : ''
  const stop = explainStop(text, length, prefix, length)
  return [matched + stop, ...explainNearMiss(text, prefix, (whole, part) => whole.startsWith(part))]
}

export function explainSuffix(text: string, suffix: string): string[] {
  const length = commonSuffixLength(text, suffix)
  const matched = length > 0 ? `${around(suffix.slice(-length), 0, 40)} matches at the end, but ` : ''
  const before = (whole: string): number => characterStart(whole, whole.length - length - 1)
  const insertion = insertionAtEnd(text.slice(0, text.length - length), suffix.slice(0, suffix.length - length))
  const stop = insertion
    ? explainInsertion(insertion, text, text.length - length - (insertion.isExtra ? insertion.piece.length : 0))
    : length >= text.length
      ? `the string is ${count(suffix.length - length, 'character')} too short`
      : explainPosition(text, before(text), suffix, before(suffix))
  return [matched + stop, ...explainNearMiss(text, suffix, (whole, part) => whole.endsWith(part))]
}

/**
 * Finds the longest prefix of `part` that occurs in `text`. Knuth-Morris-Pratt keeps this linear on repetitive texts.
 */
function longestLeadingPart(text: string, part: string): { end: number; length: number } {
  const fallback = new Int32Array(part.length)
  const extend = (length: number, code: number): number => {
    while (length > 0 && part.charCodeAt(length) !== code) length = fallback[length - 1]!
    return part.charCodeAt(length) === code ? length + 1 : 0
  }
  for (let i = 1; i < part.length; i++) fallback[i] = extend(fallback[i - 1]!, part.charCodeAt(i))
  const best = { end: 0, length: 0 }
  for (let i = 0, length = 0; i < text.length; i++) {
    length = extend(length, text.charCodeAt(i))
    if (length <= best.length) continue
    best.end = i + 1
    best.length = length
  }
  const halfPair = best.length - characterStart(part, best.length)
  return { end: best.end - halfPair, length: best.length - halfPair }
}

/** The position of the closest match for `part` in the text, if there is a close one. */
export function nearestPosition(text: string, part: string): number | undefined {
  const start = nearestStretch(text, part)?.start
  if (start !== undefined) return start
  const { end, length } = longestLeadingPart(text, part)
  return length >= 3 ? end : undefined
}

/** The text in a range, widened to whole words, because half a word is hard to recognise. */
function wholeWords(text: string, { start, end }: TextRange): string {
  const before = /\w{0,20}$/.exec(text.slice(Math.max(0, start - 20), start))![0]
  const after = /^\w{0,20}/.exec(text.slice(end, end + 20))![0]
  const part = text.slice(start, end)
  return (/^\w/.test(part) ? before : '') + part + (/\w$/.test(part) ? after : '')
}

/** In a long text, a stretch is near a part if less than this share of the part would have to change. */
const SHARE_IN_LONG_TEXT = 0.35

function explainStretch(text: string, stretch: TextRange): string {
  const { start, end } = stretch
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start) + 1
  const lineEnd = text.indexOf('\n', Math.max(lineStart, end - 1))
  const line = text.slice(lineStart, lineEnd === -1 ? undefined : lineEnd)
  const part = `the nearest part is ${show(wholeWords(text, stretch), 200)}`
  if (!text.includes('\n') || stretch.isTied) return part
  const number = text.slice(0, lineStart).split('\n').length
  return line.length > 100 ? `${part}, in line ${number}` : `line ${number} is nearest: ${quote(line)}`
}

/** The first of `explainSubstring`'s reasons for a long text, which only points at the nearest line or part. */
export function nearestLine(text: string, part: string): string | undefined {
  const stretch = nearestStretch(text, part, SHARE_IN_LONG_TEXT)
  return stretch && explainStretch(text, stretch)
}

/** A sought text of more characters than this does not fit in a report's first line. */
export const MAX_IN_FIRST_LINE = 55

/**
 * Sets a part right below the stretch of the text that is nearest to it, if the first line would cut the part or double its
 * backslashes. It is `undefined` otherwise, and if no stretch of one line is near.
 */
export function explainInPair(text: string, part: string): string[] | undefined {
  const isWanted =
    (part.length > MAX_IN_FIRST_LINE && part.length <= 400) ||
    (part.length <= MAX_IN_FIRST_LINE && (text + part).includes('\\'))
  const stretch = isWanted && nearestStretch(text, part, SHARE_IN_LONG_TEXT)
  if (!stretch) return undefined
  const isMostOfText = stretch.end - stretch.start > 0.7 * text.length && !text.includes('\n')
  const near = isMostOfText ? text : wholeWords(text, stretch)
  const hasBackslash = (near + part).includes('\\')
  if ((near + part).includes('\n') || (part.length <= MAX_IN_FIRST_LINE && !hasBackslash)) return undefined
  const line = text.includes('\n') ? ` in line ${text.slice(0, stretch.start).split('\n').length}` : ''
  const lead = `${hasBackslash ? 'without escapes, ' : ''}${isMostOfText ? 'it is' : `the nearest part${line} is`}`
  const other = isMostOfText ? 'which lacks' : 'and not'
  const width = Math.max(lead.length, other.length)
  const print = hasBackslash ? escape : quote
  const hints = isHardToTellApartInPair(near, part) ? explainSubstring(text, part) : []
  return [
    `${lead.padEnd(width)} ${print(near)}\n${other.padEnd(width)} ${print(part)}`,
    ...hints.filter((hint) => !hint.includes(' nearest')),
  ]
}

/** Whether the text is too long for a report's first line, and so is listed below it, but has only a few short lines. */
const isSeenAtAGlance = (text: string): boolean =>
  text.length > 90 && text.length < 200 && text.includes('\n') && text.split('\n').length <= 4

/** Says why `part` is not in the text: the nearest stretch, where the longest match stops, and any subtle cause. */
export function explainSubstring(text: string, part: string): string[] {
  const nearMiss = explainNearMiss(text, part, (whole, sought) => whole.includes(sought))
  // In a short line the reader can find the place unaided, so only a very close match is pointed out.
  const isLong = text.length > 60 || text.includes('\n')
  const stretch = nearestStretch(text, part, isLong ? SHARE_IN_LONG_TEXT : 0.21)
  const start = stretch && isLong ? stretch.start : 0
  const found = longestLeadingPart(stretch && isLong ? text.slice(start, stretch.end) : text, part)
  const [end, length] = [start + found.end, found.length]
  // A match of one or two characters is usually chance. It counts only if an invisible character ended the match.
  const stoppedUnseen = !isAllVisible((text[end] ?? '').replace('\n', '') + (part[length] ?? ''))
  const isTelling =
    length > 0 && (stoppedUnseen || (length >= 3 && (stretch !== undefined || 3 * length >= 2 * part.length)))
  if (nearMiss.length > 0 && !isLong && !stoppedUnseen) return nearMiss
  // A stretch that is most of a one-line text would only print that text again.
  const isMostOfText =
    stretch && !text.includes('\n') && wholeWords(text, stretch).length > (isTelling ? 0.7 : 0.95) * text.length
  const nearest =
    stretch && !isMostOfText && !isSeenAtAGlance(text) && (isLong || !isTelling) ? [explainStretch(text, stretch)] : []
  if (
    !isTelling ||
    (nearest.length > 0 &&
      !stoppedUnseen &&
      stretch!.end - start <= 30 &&
      isPlainText(text.slice(start, stretch!.end) + part))
  )
    return [...nearest, ...nearMiss]
  const matched = around(part.slice(0, length), length, 40)
  const lead = nearest.length > 0 ? `it matches as far as ${matched}` : `the longest part found is ${matched}`
  return [...nearest, `${lead}, then ${explainStop(text, end, part, length)}`, ...nearMiss]
}
