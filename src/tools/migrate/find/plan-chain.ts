// Decides whether a chain can be migrated in the place where it stands, and returns the edit that does so.
import type { Node } from '@babel/types'
import { type SourceChain, NotMigrated, throwNotMigrated, type SourceWord } from '../source/chain.js'
import { checkFits, type Edit } from '../source/editor.js'
import type { ValueFate } from './flow.js'
import type { Translation } from '../translate/from-chai.js'
import { looksLikeEs5 } from '../../common/syntax.js'
import { writeChain } from '../translate/write-chain.js'

export const GOES_ON = 'the chain is kept or returned, and may go on somewhere else with chai’s words'

/** Splits off a trailing `.notify(done)` of chai-as-promised, with any `and` before it. */
function splitNotify(words: readonly SourceWord[]): [readonly SourceWord[], readonly SourceWord[]] {
  const isNotify = words.at(-1)?.name === 'notify' && words.at(-1)!.args?.[0]?.type === 'Identifier'
  const end = isNotify ? words.findLastIndex(({ name }) => name !== 'notify' && name !== 'and') + 1 : words.length
  return [words.slice(0, end), words.slice(end)]
}

/** If the words are only `.notify(done)`, returns the edit that turns them into a `.then(…)` on the promise. */
export function planNotify(words: readonly SourceWord[], promise: Node): Edit | undefined {
  const [rest, notify] = splitNotify(words)
  if (rest.length > 0 || notify.length === 0) return undefined
  return (editor) => {
    const done = editor.textOf(notify.at(-1)!.args![0]!)
    const callback = looksLikeEs5(editor.text) ? `function () { ${done}(); }` : `() => ${done}()`
    editor.replace(promise.end!, notify.at(-1)!.call!.end!, `.then(${callback}, ${done})`)
  }
}

interface ChainContext {
  readonly text: string
  /** What the surrounding code does with the chain's value. */
  readonly fate: ValueFate
  /** Whether the new chain must fail on `null` and `undefined`, because `x.should` would have thrown on them. */
  readonly mustExist?: boolean
}

export function planChain(
  chain: SourceChain,
  translate: (words: readonly SourceWord[]) => Translation,
  { text, fate, mustExist = false }: ChainContext,
): Edit {
  if (chain.isBroken) throwNotMigrated('it goes on with something that is no plain word: a semicolon may be missing')
  const [words, notify] = splitNotify(chain.words)
  let translation: Translation
  try {
    translation = translate(words)
  } catch (thrown) {
    // A chain that looks faulty, such as an unfinished one, is no bug if other code may continue it.
    const isKept = thrown instanceof NotMigrated && thrown.isBug && fate !== 'dropped' && fate !== 'ends'
    throw isKept ? new NotMigrated(GOES_ON) : thrown
  }
  const { segments, awaits } = translation
  if (awaits && fate === 'dropped' && notify.length === 0)
    throw new NotMigrated('it is never awaited, so the test does not wait for it', true)
  if (fate === 'continued' || (!awaits && (fate === 'used' || notify.length > 0))) throwNotMigrated(GOES_ON)
  // The promise of a chai-as-promised chain resolves to the subject, so ours must too if the value may be used.
  const givesSubject = awaits !== undefined && notify.length === 0 && fate !== 'ends'
  if (givesSubject && segments.at(-1)!.step.yields) throwNotMigrated('its result is used, and ours would be another')
  for (const { step } of segments) checkFits(step.template, step.args, text)
  return (editor) => {
    writeChain(translation, { mustExist, givesSubject }, editor)
    if (notify[0]) planNotify(notify, notify[0].member.object)!(editor)
  }
}
