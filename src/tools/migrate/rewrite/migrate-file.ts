// Moves one file, and reads the result again to see what stays and what that needs.
import MagicString from 'magic-string'
import { effectsOfStatement } from '../find/effects.js'
import type { Need } from '../translate/needs.js'
import { Sources } from '../find/sources.js'
import { parseFile } from '../source/syntax.js'
import { FileMove, type Rewrite } from './file-move.js'
import { leftIn, type Leftover, needsIn, type Options, read } from '../find/reading.js'

export interface FileResult extends Rewrite {
  /** What stays, with its lines in the old text and in the new. */
  readonly left: readonly Leftover[]
  readonly leftAfterwards: readonly Leftover[]
  /** The set-up in other files that what is left here relies on. */
  readonly needs: readonly Need[]
}

export function migrateFile(path: string, text: string, options: Options): FileResult {
  if (!/expect|should|chai|assert|\.to\b/.test(text)) {
    parseFile(path, text)
    return { code: new MagicString(text), moved: 0, left: [], leftAfterwards: [], notes: [], needs: [], dropped: [] }
  }
  const sources = options.sources ?? new Sources(undefined, new Map([[path, text]]))
  const before = read(path, text, options, sources)
  const result = new FileMove(before, options, sources.isImported(path)).run()
  let after = before
  try {
    if (result.code.hasChanged()) after = read(path, result.code.toString(), options, sources)
  } catch (cause) {
    throw new Error('its rewrite would not parse, which is a fault of this command', { cause })
  }
  // What a file sets up for itself, no other file has to keep.
  const effects = before.program.get('body').flatMap((statement) => effectsOfStatement(statement, () => []))
  const needs = needsIn(after, before)
  const own = needs.filter((need) => need !== 'hand-on' && need !== 'config' && effects.includes(need))
  if (own.some((need) => result.dropped.includes(need)))
    return migrateFile(path, text, { ...options, needs: new Set([...options.needs, ...own]) })
  const [left, leftAfterwards] = [leftIn(before), leftIn(after)]
  return {
    ...result,
    left,
    // Should the rewrite have hidden one of them, a true count matters more than its line.
    leftAfterwards: leftAfterwards.length < left.length ? left : leftAfterwards,
    needs: needs.filter((need) => !own.includes(need)),
  }
}
