// Reads the user's source at a place that a stack frame names. It knows only enough syntax to step over words and calls.
import { sourceLines } from '../../base/node.js'

const MAX_LINES = 400
/** White space, comments and TypeScript's `!`. */
const GAP = /(?:\s|!(?!=)|\/\/.*|\/\*[^]*?\*\/)*/y
export const DOT = /\??\.(?!\.)/y
export const NAME = /[\w$]+/y
const TYPE_ARGUMENTS = /<[^;()]*?>(?=\s*\()/y
/** Comments, strings and regular expressions, in which a bracket does not count. */
const QUOTED =
  /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^\\'\n])*'|"(?:\\.|[^\\"\n])*"|`(?:\\[^]|[^\\`])*`|(?<=[(,=:[!&|?{;>]\s*)\/(?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\/\n])+\//y

export class SourceReader {
  private at = 0

  constructor(private readonly text: string) {}

  /** Steps over the pattern if it comes next, and gives the text that matched. */
  take(pattern: RegExp): string | undefined {
    this.skip(GAP)
    return this.skip(pattern)
  }

  /** Steps over a call if one comes next, and gives the text of its arguments. */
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

function linesAt(location: string | undefined): [lines: string[] | undefined, row: number, column: number] {
  const [, file, row, column] = /^(.*):(\d+):(\d+)$/.exec(location ?? '') ?? []
  return [file === undefined ? undefined : sourceLines(file), Number(row), Number(column)]
}

/** The whole line at a `file:line:column`. It is empty if the file cannot be read. */
export function lineAt(location: string | undefined): string {
  const [lines, row] = linesAt(location)
  return lines?.[row - 1] ?? ''
}

/** The start of the line at a `file:line:column`, up to that column. */
export function sourceBefore(location: string | undefined): string {
  const [lines, row, column] = linesAt(location)
  return lines?.[row - 1]?.slice(0, column) ?? ''
}

/** The source before a `file:line:column`. It is empty if the file cannot be read. */
export function sourceUpTo(location: string | undefined): string {
  const [lines = [], row] = linesAt(location)
  return [...lines.slice(0, row - 1), sourceBefore(location)].join('\n')
}

/** The source from a `file:line:column` on, or `undefined` if the file cannot be read. */
export function sourceFrom(location: string | undefined): string | undefined {
  const [lines, row, column] = linesAt(location)
  return lines
    ?.slice(row - 1, row + MAX_LINES)
    .join('\n')
    .slice(column - 1)
}
