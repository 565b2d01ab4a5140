// Helpers for the text of reports: escaping, quoting, clipping and simple English grammar.

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }

/**
 * Compiles a pattern on first use. A literal with `\p{…}` would be checked as the file loads, which takes milliseconds.
 */
function unicodePattern(source: string): () => RegExp {
  let pattern: RegExp | undefined
  return () => (pattern ??= new RegExp(source, 'gu'))
}

// Matches controls, format characters, lone surrogates, every space but the plain one, and fillers that draw nothing.
const unseen = unicodePattern('(?! )[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Z}\\u115f\\u1160\\u3164\\uffa0]')
const formatCharacters = unicodePattern('\\p{Cf}')
const oddSpaces = unicodePattern('(?! )\\p{Zs}')

/** The text as it looks: without zero-width characters, and with every kind of space replaced by a plain space. */
export function asItLooks(text: string): string {
  return text.replace(formatCharacters(), '').replace(oddSpaces(), ' ')
}

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0)!.toString(16)
  return SHORT_ESCAPES[character] ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`)
}

/** Escapes invisible and control characters, so that a terminal shows them and does not act on them. */
export function escape(text: string): string {
  return text.replace(unseen(), escapeCharacter)
}

export function isAllVisible(text: string): boolean {
  return escape(text) === text
}

/** Whether a value is a text of several lines. A line feed at its very end does not count. */
export const hasLines = (value: unknown): boolean => typeof value === 'string' && /\n[^]/.test(value)

export function quote(text: string): string {
  return `"${escape(text.replace(/["\\]/g, '\\$&'))}"`
}

/** Moves a position back by one if it is in the middle of a surrogate pair. */
export function characterStart(text: string, position: number): number {
  return position > 0 && (text.codePointAt(position - 1) ?? 0) > 0xffff ? position - 1 : position
}

export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, characterStart(text, Math.max(0, length - 1)))}…`
}

/** Shortens a text by cutting out its middle, at word boundaries where possible. */
export function clipMiddle(text: string, length: number): string {
  if (text.length <= length) return text
  const tail = text
    .slice(characterStart(text, text.length - (length >> 1) + 4))
    .replace(/^.{0,30}? (?=(?:that|and) )|^\S{0,20} /, '')
  const head = text.slice(0, characterStart(text, length - tail.length - 3)).replace(/ \S{0,20}$/, '')
  return `${head} … ${tail}`
}

/** Joins parts as in a sentence: `a`, `a and b`, `a, b and c`. */
export function listed(parts: readonly string[], joint = 'and'): string {
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} ${joint} ${parts.at(-1)!}`
}

/** Quotes the `reach` characters on each side of a position, with "…" where the text goes on. */
export function around(text: string, position: number, reach = 20, print = quote): string {
  let start = characterStart(text, Math.max(0, position - reach))
  let end = characterStart(text, Math.min(text.length, position + reach))
  // Half a word is hard to recognise, so a short word is dropped at the start and finished at the end.
  if (start > 0) start += (/^\w{2,8}\W/.exec(text.slice(start - 1, position - (reach >> 2)))?.[0].length ?? 2) - 2
  if (end > position) end += (/^\w{2,7}\b/.exec(text.slice(end - 1, end + 8))?.[0].length ?? 1) - 1
  return `${start > 0 ? '…' : ''}${print(text.slice(start, end))}${end < text.length ? '…' : ''}`
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`
}

export function withArticle(noun: string): string {
  // The second pattern is for initials whose first letter is said with a vowel, as in HTMLElement.
  const hasVowel = /^"?(?:[aeio]|u(?!rl|ri|int|se|ni|uid|\b))/i.test(noun) || /^(HT|SV|XM)[A-Z]/.test(noun)
  return `${hasVowel ? 'an' : 'a'} ${noun}`
}

/** Joins a heading and its lines into one reason. A single line goes on the same line as the heading. */
export function nest(heading: string, lines: readonly string[]): string {
  return lines.length === 1 ? `${heading} ${lines[0]!}` : [heading, ...lines].join('\n')
}

/** Describes the first few things, one per line, and adds a line that counts the rest. */
export function firstFew<T>(things: readonly T[], describe: (thing: T) => string, noun: string, most = 5): string[] {
  const lines = things.slice(0, most).map((thing) => describe(thing))
  if (things.length > most) lines.push(`… and ${count(things.length - most, `more ${noun}`)}`)
  return lines
}

// eslint-disable-next-line no-control-regex -- colour codes begin with the escape character
export const withoutColour = (text: string): string => text.replace(/\u001b\[[\d;]*m/g, '')
