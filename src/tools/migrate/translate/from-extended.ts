// Translates a matcher of jest-extended into one of our steps.
import { JEST_EXTENDED } from '../../../engine/other-words/jest-extended.js'
import { type Row, wordsIn } from '../../../engine/other-words/row.js'
import { RUNNERS } from '../../../engine/other-words/runners.js'
import { BUILT_INS } from '../../vocabulary.js'
import { NotMigrated, throwNotMigrated, type SourceWord } from '../source/chain.js'
import type { Translation } from './from-chai.js'
import { arityOf, replacementFrom } from './replacement.js'

/** Pairs each matcher name in the rows with its row. */
const rowsByName = (rows: readonly Row[]): [string, Row][] =>
  rows.flatMap((row) => row.theirs.map((spelling): [string, Row] => [wordsIn(spelling)[0]!, row]))

const ROWS = new Map(rowsByName(JEST_EXTENDED))
/** Names that do not prove that jest-extended is in use, because a runner or this package may have them too. */
const AMBIGUOUS_NAMES = new Set([
  ...rowsByName(RUNNERS).map(([name]) => name),
  ...BUILT_INS.flatMap(({ flat }) => flat ?? []),
  'pass',
  'fail',
])

/**
 * Whether the words call a matcher of jest-extended. A name that the runner or this package also has counts only if
 * jest-extended is known to be in use.
 */
export function isExtended(words: readonly Pick<SourceWord, 'name'>[], isInUse: boolean): boolean {
  const name = words.at(-1)?.name ?? ''
  const isPlain = words.slice(0, -1).every((word) => ['not', 'resolves', 'rejects'].includes(word.name))
  return isPlain && ROWS.has(name) && (isInUse || !AMBIGUOUS_NAMES.has(name))
}

export function fromExtended(words: readonly SourceWord[]): Translation {
  const last = words.at(-1)!
  const [row, args, names] = [ROWS.get(last.name)!, last.args ?? [], words.map(({ name }) => name)]
  if (!last.call) throw new NotMigrated(`\`${last.name}\` is never called, so this checks nothing`, true)
  if (!row.rewrite) throwNotMigrated(`\`${last.name}\` has no exact form here`)
  // A matcher that takes a call's arguments accepts any number of them. The rest need as many as their row shows.
  const isVariadic = row.ours!.includes('calledOnceWith')
  if (!isVariadic && (args.length !== arityOf(row) || args.some(({ type }) => type === 'SpreadElement')))
    throwNotMigrated(`\`${last.name}\` has an exact form only with ${arityOf(row)} arguments`)
  const step = replacementFrom(last.name, row.rewrite, args, names.includes('not'))
  // The promise to wait for may come from our template (`rejects.to.…`, `be.fulfilled`) or from the user's own
  // `resolves` or `rejects`, but not from both.
  const [, templatePrefix, template = step.template] = /^(rejects)\.to\.(.*)/.exec(step.template) ?? []
  const awaitedByTemplate = template === 'be.fulfilled' ? 'fulfilled' : templatePrefix
  const awaitedByUser = names.find((name) => name === 'resolves' || name === 'rejects')
  if (awaitedByTemplate && awaitedByUser) throwNotMigrated('it has two assertions on one promise')
  return {
    segments: [{ words, step: { ...step, template } }],
    awaits: (awaitedByTemplate ?? awaitedByUser) as Translation['awaits'],
  }
}
