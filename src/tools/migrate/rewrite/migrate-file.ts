// Migrates one file, and then analyses the result to see which assertions stay on chai and what set-up they need.
import MagicString from 'magic-string'
import { effectsOfStatement } from '../find/side-effects.js'
import type { SetUpPart } from '../translate/set-up-parts.js'
import { Sources } from '../find/sources.js'
import { parseFile } from '../../common/syntax.js'
import { FileRewriter, type RewrittenFile } from './file-rewriter.js'
import { leftoversIn, type Leftover, partsNeededIn, type MigrateOptions, analyseFile } from '../find/analyse-file.js'

export interface FileResult extends RewrittenFile {
  /** The assertions that stay, with their lines in the old text. `leftAfterwards` has their lines in the new text. */
  readonly left: readonly Leftover[]
  readonly leftAfterwards: readonly Leftover[]
  /** The parts of chai's set-up that the remaining assertions need from other files. */
  readonly needs: readonly SetUpPart[]
}

export function migrateFile(path: string, text: string, options: MigrateOptions): FileResult {
  if (!/expect|should|chai|assert|\.to\b/.test(text)) {
    parseFile(path, text)
    return { code: new MagicString(text), moved: 0, left: [], leftAfterwards: [], notes: [], needs: [], dropped: [] }
  }
  const sources = options.sources ?? new Sources(undefined, new Map([[path, text]]))
  const before = analyseFile(path, text, options, sources)
  const result = new FileRewriter(before, options, sources.isImported(path)).run()
  let after = before
  try {
    if (result.code.hasChanged()) after = analyseFile(path, result.code.toString(), options, sources)
  } catch (cause) {
    throw new Error('its rewrite would not parse, which is a fault of this command', { cause })
  }
  // No other file has to keep a part of the set-up that this file performs for itself.
  const effects = before.program.get('body').flatMap((statement) => effectsOfStatement(statement, () => []))
  const needs = partsNeededIn(after, before)
  const own = needs.filter((need) => need !== 'exposed-chai' && need !== 'config' && effects.includes(need))
  // If the rewrite dropped a part that this file turns out to need, start again and keep that part.
  if (own.some((need) => result.dropped.includes(need)))
    return migrateFile(path, text, { ...options, neededSetUp: new Set([...options.neededSetUp, ...own]) })
  const [left, leftAfterwards] = [leftoversIn(before), leftoversIn(after)]
  return {
    ...result,
    left,
    // If the second analysis misses an assertion that stays, the old list is used: the count matters more than the
    // lines.
    leftAfterwards: leftAfterwards.length < left.length ? left : leftAfterwards,
    needs: needs.filter((need) => !own.includes(need)),
  }
}
