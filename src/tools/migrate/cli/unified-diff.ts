// Prints the edits to a file as a unified diff, for a run without `--write`.
import type MagicString from 'magic-string'

const CONTEXT = 3

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []

/**
 * Every line of the old and the new text, prefixed with " ", "-" or "+". The source map of the edits says which old
 * line each new line came from; a general diff algorithm would take quadratic time to find that out.
 */
function markedLines(code: MagicString): string[] {
  const [before, after] = [linesOf(code.original), linesOf(code.toString())]
  const { mappings } = code.generateDecodedMap()
  const marked: string[] = []
  let [old, fresh] = [0, 0]
  const catchUp = (oldEnd: number, freshEnd: number): void => {
    // The source map has no entry for an empty line, so equal lines at the end of the gap are matched by their text.
    let same = 0
    while (same < Math.min(oldEnd - old, freshEnd - fresh) && before[oldEnd - same - 1] === after[freshEnd - same - 1])
      same++
    while (old < oldEnd - same) marked.push(`-${before[old++]!}`)
    while (fresh < freshEnd - same) marked.push(`+${after[fresh++]!}`)
    while (old < oldEnd) marked.push(` ${before[old++]!}`)
  }
  for (const [at, line] of after.entries()) {
    // Find the old line that this new line came from. If it is unchanged, emit the changes before it, and then the
    // line.
    const from = mappings[at]?.[0]?.[2] ?? (at === fresh ? old : -1)
    if (from < old || before[from] !== line) continue
    catchUp(from, at)
    marked.push(` ${line}`)
    ;[old, fresh] = [from + 1, at + 1]
  }
  catchUp(before.length, after.length)
  return marked
}

/** The edits to one file, in the format that `git apply` takes. */
export function unifiedDiff(path: string, code: MagicString): string {
  const marked = markedLines(code)
  const isShown = (at: number): boolean =>
    marked.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some((line) => line[0] !== ' ')
  const hunks: { old: number; fresh: number; lines: string[] }[] = []
  let [old, fresh] = [1, 1]
  for (const [at, line] of marked.entries()) {
    if (isShown(at)) {
      if (at === 0 || !isShown(at - 1)) hunks.push({ old, fresh, lines: [] })
      hunks.at(-1)!.lines.push(line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)
    }
    if (line[0] !== '+') old++
    if (line[0] !== '-') fresh++
  }
  const range = (start: number, lines: string[], without: string): string => {
    const size = lines.filter((line) => line[0] !== without).length
    return `${size === 0 ? start - 1 : start},${size}`
  }
  const text = hunks.map(
    ({ old, fresh, lines }) => `@@ -${range(old, lines, '+')} +${range(fresh, lines, '-')} @@\n${lines.join('')}`,
  )
  return `--- a/${path}\n+++ b/${path}\n${text.join('')}`
}
