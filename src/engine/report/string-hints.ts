// Explains why a string does not equal, start with, end with or contain another: where the two diverge, and any cause
// that is hard to see, such as line endings or an invisible character.
import { foldCase } from '../values/rules.js'
import { type Insertion, insertionAtEnd, insertionAtStart, onlyInsertion } from './insertions.js'
import { nearestStretch, type TextRange } from './near-text.js'
import { show } from './show.js'
import { around, asItLooks, characterStart, count, isAllVisible, quote, withoutColour } from './text.js'

const CHARACTER_NAMES: Record<string, string> = {
  ' ': 'a space',
  '\t': 'a tab',
  '\n': 'a line feed',
  '\r': 'a carriage return',
  '\0': 'a null character',
  '\\': 'a backslash',
  '\u001b': 'an escape character',
  '\u00a0': 'a no-break space',
  '\u00ad': 'a soft hyphen',
  '\u2009': 'a thin space',
  '\u200b': 'a zero-width space',
  '\u200c': 'a zero-width non-joiner',
  '\u200d': 'a zero-width joiner',
  '\u200e': 'a left-to-right mark',
  '\u200f': 'a right-to-left mark',
  '\u2013': 'an en dash',
  '\u2014': 'an em dash',
  '\u2018': 'a left single quotation mark',
  '\u2019': 'a right single quotation mark',
  '\u201c': 'a left double quotation mark',
  '\u201d': 'a right double quotation mark',
  '\u2028': 'a line separator',
  '\u202f': 'a narrow no-break space',
  '\u2060': 'a zero-width word joiner',
  '\u2212': 'a minus sign',
  '\u3000': 'an ideographic space',
  '\ufeff': 'a byte-order mark',
  '\ufffd': 'a replacement character, left by decoding with the wrong encoding',
}

export function showCharacter(text: string, position: number): string {
  const code = text.codePointAt(position)!
  const character = String.fromCodePoint(code)
  const unicode = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
  const name = CHARACTER_NAMES[character] ?? (isAllVisible(character) ? undefined : 'an invisible character')
  if (name) return `${name} (${unicode})`
  // Add the code point of a non-ASCII character, because letters of different scripts can look alike.
  return code < 0x7f ? quote(character) : `${quote(character)} (${unicode})`
}

export function commonPrefixLength(a: string, b: string): number {
  const limit = Math.min(a.length, b.length)
  let length = 0
  while (length < limit && a.charCodeAt(length) === b.charCodeAt(length)) length++
  return Math.min(characterStart(a, length), characterStart(b, length))
}

export function commonSuffixLength(a: string, b: string): number {
  const limit = Math.min(a.length, b.length)
  let length = 0
  while (length < limit && a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length)) length++
  return characterStart(a, a.length - length) === a.length - length ? length : length - 1
}

export function showPosition(text: string, position: number): string {
  let line = 1
  let lineStart = 0
  for (let at = text.indexOf('\n'); at !== -1 && at < position; at = text.indexOf('\n', at + 1)) {
    line++
    lineStart = at + 1
  }
  return line === 1 ? `position ${position}` : `position ${position} (line ${line}, column ${position - lineStart + 1})`
}

function normalForm(text: string): string {
  return ['NFC', 'NFD'].find((form) => text.normalize(form) === text) ?? 'mixed'
}

function lineEnding(text: string): string {
  if (!text.includes('\r')) return 'LF'
  if (!text.includes('\n')) return 'CR'
  return /(?<!\r)\n|\r(?!\n)/.test(text) ? 'mixed' : 'CRLF'
}

/**
 * Differences between two texts that are easy to overlook. Each entry has a function that removes the difference from a
 * text, and a function that names the difference.
 */
const SUBTLE_DIFFERENCES: [(text: string) => string, (actual: string, expected: string) => string][] = [
  [(text) => text.replace(/^\ufeff/, ''), () => 'the BOM'],
  [(text) => text.replace(/\r\n?/g, '\n'), (a, e) => `line endings: ${lineEnding(a)}, not ${lineEnding(e)}`],
  [(text) => text.trimEnd(), () => 'trailing whitespace'],
  [(text) => text.trimStart(), () => 'leading whitespace'],
  [(text) => text.normalize(), (a, e) => `Unicode normal form: ${normalForm(a)}, not ${normalForm(e)}`],
  [foldCase, () => 'letter case'],
  [(text) => text.replace(/[^\S\n]+(\n?)/g, (run, end: string) => end || run), () => 'trailing spaces on lines'],
  [(text) => text.replace(/^[ \t]+/gm, ''), () => 'indentation'],
  [withoutColour, () => 'colour codes'],
]

/**
 * Each check for a subtle difference takes a pass over both texts. Above this combined length, a report names only the
 * first character that differs.
 */
const MAX_SUBTLE_SEARCH_LENGTH = 1_000_000

const subtleDifferencesFor = (a: string, b: string): typeof SUBTLE_DIFFERENCES =>
  a.length + b.length > MAX_SUBTLE_SEARCH_LENGTH ? [] : SUBTLE_DIFFERENCES

/**
 * Removes all that is easy to overlook in a text: whitespace, zero-width characters, letter case and Unicode variants.
 */
export function normaliseAppearance(text: string): string {
  return asItLooks(text.normalize('NFKC')).replace(/\s/g, '').toLowerCase()
}

function explainSubtleDifference(actual: string, expected: string): string[] {
  const difference = subtleDifferencesFor(actual, expected).find(
    ([overlook]) => overlook(actual) === overlook(expected),
  )
  return difference ? [`they differ only in ${difference[1](actual, expected)}`] : []
}

const showPiece = (piece: string): string => ([...piece].length === 1 ? showCharacter(piece, 0) : show(piece, 40))

const explainInsertion = ({ piece, isExtra }: Insertion, text: string, at: number): string =>
  `${showPiece(piece)} is ${isExtra ? 'extra' : 'missing'} at ${showPosition(text, at)}`

function explainPosition(actual: string, at: number, expected: string, expectedAt: number): string {
  const position = showPosition(actual, at)
  if (at >= actual.length) return `it ends at ${position}, where ${show(expected.slice(expectedAt), 30)} should follow`
  const found = showCharacter(actual, at)
  if (expectedAt >= expected.length) {
    const rest = actual.slice(at, at + 100)
    return `it should end at ${position}, but goes on with ${isAllVisible(rest) && /^\S../u.test(rest) ? show(actual.slice(at), 30) : found}`
  }
  return `${position} is ${found}, not ${showCharacter(expected, expectedAt)}`
}

/** Says why a part stops matching a text, which may go on after it. */
function explainStop(text: string, at: number, part: string, partAt: number): string {
  const insertion = insertionAtStart(text.slice(at), part.slice(partAt))
  return insertion ? explainInsertion(insertion, text, at) : explainPosition(text, at, part, partAt)
}

const isSwap = (a: string, b: string, at: number): boolean =>
  a.length > 3 && a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b

const isPlainText = (text: string): boolean => /^[ -~]*$/.test(text)

/** Whether to name the position where two strings diverge: they are much alike, long, or differ in a subtle way. */
export function isNearMiss(a: string, b: string): boolean {
  const prefix = commonPrefixLength(a, b)
  if ((prefix > 0 && Math.max(a.length, b.length) > 60) || explainSubtleDifference(a, b).length > 0) return true
  if (normaliseAppearance(a) === normaliseAppearance(b)) return true
  const common = Math.min(prefix + commonSuffixLength(a, b), a.length, b.length)
  if (common > 0 && !isAllVisible(a.charAt(prefix) + b.charAt(prefix))) return true
  const isAlike = 3 * common >= 2 * Math.max(a.length, b.length) || isSwap(a, b, prefix)
  // A non-ASCII text may look just like an ASCII text of the same length, as with Cyrillic and Latin letters.
  return isAlike || (a.length === b.length && !isPlainText(a + b) && isPlainText(a) !== isPlainText(b))
}

/** Whether a reader who sees both strings printed may still miss the difference: it is subtle, or far into a long line. */
export function isHardToTellApart(a: string, b: string): boolean {
  if (a.trim() === '' || b.trim() === '') return a.trim() === b.trim()
  if (explainSubtleDifference(a, b).length > 0) return true
  const at = commonPrefixLength(a, b)
  const diverging = (a.charAt(at) + b.charAt(at)).replace('\n', '')
  if (!isAllVisible(diverging) || at - a.lastIndexOf('\n', at - 1) > 60) return true
  if (!isNearMiss(a, b)) return false
  const hasLookalike = diverging.length === 2 && isPlainText(diverging[0]!) !== isPlainText(diverging[1]!)
  return (
    hasLookalike ||
    (a.length + b.length <= MAX_SUBTLE_SEARCH_LENGTH && normaliseAppearance(a) === normaliseAppearance(b))
  )
}

/** Says where two strings diverge, and names any subtle cause. */
export function explainStrings(actual: string, expected: string): string[] {
  const at = commonPrefixLength(actual, expected)
  const insertion = onlyInsertion(actual.slice(at), expected.slice(at))
  const place = insertion ? explainInsertion(insertion, actual, at) : explainPosition(actual, at, expected, at)
  const reason = [place, ...explainSubtleDifference(actual, expected)].join('; ')
  return Math.max(actual.length, expected.length) > 40 ? [reason, explainSurroundings(actual, expected)] : [reason]
}

/** Whether a reader who sees both strings printed finds the difference unaided: several plain characters stand for others. */
export function isPlainSwap(a: string, b: string): boolean {
  const common = commonPrefixLength(a, b) + commonSuffixLength(a, b)
  return Math.min(a.length, b.length) - common >= 3 && !isHardToTellApart(a, b)
}

/** Whether two strings differ only within the stretch that `explainSurroundings` quotes. */
export function isSmallChange(a: string, b: string): boolean {
  const common = Math.min(commonPrefixLength(a, b) + commonSuffixLength(a, b), a.length, b.length)
  return Math.max(a.length, b.length) - common < 20
}

export function explainSurroundings(actual: string, expected: string, namesPosition = false): string {
  const at = commonPrefixLength(actual, expected)
  return `around ${namesPosition ? `position ${at}` : 'there'} it reads ${around(actual, at)}, not ${around(expected, at)}`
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

/** A longer part is cut in a report's first line. */
const LONG_PART = 55

/** Sets a long part right below the stretch of the text that is nearest to it. It is `undefined` if no stretch of one line is near. */
export function explainLongPart(text: string, part: string): string[] | undefined {
  const stretch = part.length > LONG_PART && part.length <= 400 && nearestStretch(text, part, SHARE_IN_LONG_TEXT)
  if (!stretch) return undefined
  const isMostOfText = stretch.end - stretch.start > 0.7 * text.length && !text.includes('\n')
  const near = isMostOfText ? text : wholeWords(text, stretch)
  if ((near + part).includes('\n')) return undefined
  const line = text.includes('\n') ? ` in line ${text.slice(0, stretch.start).split('\n').length}` : ''
  const lead = isMostOfText ? 'it is' : `the nearest part${line} is`
  const hints = isHardToTellApart(near, part)
    ? explainSubstring(text, part).filter((hint) => !hint.includes(' nearest'))
    : []
  const other = isMostOfText ? 'which lacks' : 'and not'
  const width = Math.max(lead.length, other.length)
  return [`${lead.padEnd(width)} ${quote(near)}\n${other.padEnd(width)} ${quote(part)}`, ...hints]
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
