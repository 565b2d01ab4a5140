// Explains why a string does not equal another: where the two diverge, and any cause
// that is hard to see, such as line endings or an invisible character.
import { foldCase } from '../values/rules.js'
import { firstInsertion, type Insertion, onlyInsertion } from './insertions.js'
import { show } from './show.js'
import { around, asItLooks, characterStart, isAllVisible, quote, withoutColour } from './text.js'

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

export const subtleDifferencesFor = (a: string, b: string): typeof SUBTLE_DIFFERENCES =>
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

export const explainInsertion = ({ piece, isExtra }: Insertion, text: string, at: number): string =>
  `${showPiece(piece)} is ${isExtra ? 'extra' : 'missing'} at ${showPosition(text, at)}`

/** The word that begins at a position, if one does. */
const wordAt = (text: string, at: number): string | undefined =>
  /\w/.test(text.charAt(at - 1)) ? undefined : /^[A-Za-z]\w{2,29}\b/.exec(text.slice(at, at + 31))?.[0]

export function explainPosition(actual: string, at: number, expected: string, expectedAt: number): string {
  const position = showPosition(actual, at)
  if (at >= actual.length) return `it ends at ${position}, where ${show(expected.slice(expectedAt), 30)} should follow`
  const found = showCharacter(actual, at)
  if (expectedAt >= expected.length) {
    const rest = actual.slice(at, at + 100)
    return `it should end at ${position}, but goes on with ${isAllVisible(rest) && /^\S../u.test(rest) ? show(actual.slice(at), 30) : found}`
  }
  // In a long text, a word is found sooner than a letter.
  const [word, wanted] = actual.length > 40 ? [wordAt(actual, at), wordAt(expected, expectedAt)] : []
  if (word && wanted && word.slice(1) !== wanted.slice(1) && word.toLowerCase() !== wanted.toLowerCase())
    return `the word at ${position} is ${quote(word)}, not ${quote(wanted)}`
  return `${position} is ${found}, not ${showCharacter(expected, expectedAt)}`
}

const isSwap = (a: string, b: string, at: number): boolean =>
  a.length > 3 && a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b

export const isPlainText = (text: string): boolean => /^[ -~]*$/.test(text)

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

/** Like `isHardToTellApart`, for two texts that are printed one below the other, where a difference far into the line is plain. */
export function isHardToTellApartInPair(a: string, b: string): boolean {
  const start = Math.max(0, commonPrefixLength(a, b) - 20)
  return isHardToTellApart(a.slice(start), b.slice(start))
}

/** Says where two strings diverge, and names any subtle cause. */
export function explainStrings(actual: string, expected: string): string[] {
  const at = commonPrefixLength(actual, expected)
  const rests = [actual.slice(at), expected.slice(at)] as const
  const only = onlyInsertion(...rests)
  const subtle = explainSubtleDifference(actual, expected)
  // In texts of one length, a changed character may look like an insertion into a run of equal ones.
  const first = only ?? (actual.length === expected.length || subtle.length > 0 ? undefined : firstInsertion(...rests))
  const place = first
    ? `${explainInsertion(first, actual, at)}${only ? '' : ', and more differs further on'}`
    : explainPosition(actual, at, expected, at)
  const reason = [place, ...subtle].join('; ')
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
