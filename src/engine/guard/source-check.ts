// `expect(1).to.equal` and `expect(1).to.equal(row.id)`, where `row.id` throws, look the same at run time: a word was read
// and never called. The source tells them apart.
import { sourceLines } from '../../base/node.js'
import type { ChainWord } from '../failure/chain-words.js'
import { locationOf, type Site } from '../call-sites/stack.js'
import type { TestOutcome } from './watch.js'

/** What follows the last word of a chain in its source. */
export type Continuation = 'nothing' | 'arguments' | 'awaited arguments' | 'unknown'

const MAX_LINES = 400
const GAP = /(?:\s|!(?!=)|\/\/.*|\/\*[^]*?\*\/)*/y
const DOT = /\??\.(?!\.)/y
const NAME = /[\w$]+/y
const TYPE_ARGUMENTS = /<[^;()]*?>(?=\s*\()/y
/** Comments, strings and regular expressions, in which a bracket does not count. */
const QUOTED =
  /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^\\'\n])*'|"(?:\\.|[^\\"\n])*"|`(?:\\[^]|[^\\`])*`|(?<=[(,=:[!&|?{;>]\s*)\/(?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\/\n])+\//y

class Reader {
  private at = 0

  constructor(private readonly text: string) {}

  take(pattern: RegExp): string | undefined {
    this.skip(GAP)
    return this.skip(pattern)
  }

  /** The text of a call's arguments, if a call comes next. */
  call(): string | undefined {
    const before = this.at
    this.take(TYPE_ARGUMENTS)
    if (this.take(/\(/y) !== undefined) {
      const start = this.at
      for (let depth = 1; this.at < this.text.length;) {
        if (this.skip(QUOTED) !== undefined) continue
        const character = this.text[this.at++]
        if (character === '(') depth++
        else if (character === ')' && --depth === 0) return this.text.slice(start, this.at - 1)
      }
    }
    this.at = before
    return undefined
  }

  private skip(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at
    const [found] = pattern.exec(this.text) ?? []
    this.at += found?.length ?? 0
    return found
  }
}

/**
 * Follows the words through the source. With `afterStarter`, the text begins at a call such as `should(x)`, and
 * not at a word.
 */
function follow(source: string, words: readonly ChainWord[], afterStarter: boolean): Continuation {
  const reader = new Reader(source)
  if (afterStarter) {
    reader.take(NAME)
    if (reader.call() === undefined) return 'unknown'
  }
  for (const [index, { word, args }] of words.entries()) {
    const isJoined = reader.take(DOT) !== undefined || (index === 0 && !afterStarter)
    if (!isJoined || reader.take(NAME) !== word) return 'unknown'
    // An accessor's empty call is not among the words.
    if (index < words.length - 1 || args) reader.call()
  }
  const args = reader.call()
  if (args === undefined) return 'nothing'
  return /\b(await|yield)\b/.test(args) ? 'awaited arguments' : 'arguments'
}

function placeOf(line: Site | undefined): [lines: string[] | undefined, row: number, column: number] {
  const [, file, row, column] = /^(.*):(\d+):(\d+)$/.exec((line && locationOf(line)) ?? '') ?? []
  return [file === undefined ? undefined : sourceLines(file), Number(row), Number(column)]
}

export function sourceOfLine(line: Site): string {
  const [lines, row] = placeOf(line)
  return lines?.[row - 1] ?? ''
}

/** What stands before a place, on its line. */
export function sourceBefore(line: Site | undefined): string {
  const [lines, row, column] = placeOf(line)
  return lines?.[row - 1]?.slice(0, column) ?? ''
}

/** `line` is where one of the words, or the call before them, stands. */
export function continuationInSource(line: Site | undefined, words: readonly ChainWord[]): Continuation {
  const [lines, row, column] = placeOf(line)
  if (!lines) return 'unknown'
  const source = lines
    .slice(row - 1, row + MAX_LINES)
    .join('\n')
    .slice(column - 1)
  // A source map may point at the token before the word.
  const texts = [source, source.replace(/^[^.(\s]*/, '')]
  const fromEachWord = (text: string): Continuation[] =>
    words.map((_, first) => follow(text, words.slice(first), false))
  const readings = [follow(source, words, true), ...texts.flatMap(fromEachWord)]
  return readings.find((continuation) => continuation !== 'unknown') ?? 'unknown'
}

export const ARGUMENT_FIX =
  'If it is called, an argument threw or had not finished, as can happen in a retry such as `waitFor`.\n' +
  'Then work the argument out on a line before the chain.'

/** Whether a word went uncalled because its arguments threw, or are still being awaited. */
export function isExcused(
  continuation: Continuation,
  { mayHaveThrown, mayBeAnothers, wasRetried }: TestOutcome,
): boolean {
  if (continuation === 'awaited arguments') return mayBeAnothers || wasRetried()
  return continuation === 'arguments' || (continuation === 'unknown' && mayHaveThrown)
}
