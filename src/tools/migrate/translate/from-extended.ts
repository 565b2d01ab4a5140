// Translates a matcher of jest-extended into one of our steps.
import { JEST_EXTENDED } from '../../../engine/other-words/jest-extended.js'
import { type Row, wordsIn } from '../../../engine/other-words/row.js'
import { RUNNERS } from '../../../engine/other-words/runners.js'
import { BUILT_INS } from '../../vocabulary.js'
import { NotMigrated, leave, type SourceWord } from '../source/chain.js'
import type { Translation } from './from-chai.js'
import { arityOf, replacementFrom } from './replacement.js'

const named = (rows: readonly Row[]): [string, Row][] =>
  rows.flatMap((row) => row.theirs.map((spelling): [string, Row] => [wordsIn(spelling)[0]!, row]))

const ROWS = new Map(named(JEST_EXTENDED))
const ALSO_ELSEWHERE = new Set([
  ...named(RUNNERS).map(([name]) => name),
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
  return isPlain && ROWS.has(name) && (isInUse || !ALSO_ELSEWHERE.has(name))
}

export function fromExtended(words: readonly SourceWord[]): Translation {
  const last = words.at(-1)!
  const [row, args, names] = [ROWS.get(last.name)!, last.args ?? [], words.map(({ name }) => name)]
  if (!last.call) throw new NotMigrated(`\`${last.name}\` is never called, so this checks nothing`, true)
  if (!row.rewrite) leave(`\`${last.name}\` has no exact form here`)
  const takesAny = row.ours!.includes('calledOnceWith')
  if (!takesAny && (args.length !== arityOf(row) || args.some(({ type }) => type === 'SpreadElement')))
    leave(`\`${last.name}\` has an exact form only with ${arityOf(row)} arguments`)
  const step = replacementFrom(last.name, row.rewrite, args, names.includes('not'))
  const [, lead, template = step.template] = /^(rejects)\.to\.(.*)/.exec(step.template) ?? []
  const own = template === 'be.fulfilled' ? 'fulfilled' : lead
  const given = names.find((name) => name === 'resolves' || name === 'rejects')
  if (own && given) leave('it has two assertions on one promise')
  return { segments: [{ words, step: { ...step, template } }], awaits: (own ?? given) as Translation['awaits'] }
}
