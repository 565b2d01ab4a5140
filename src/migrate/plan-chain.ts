// Decides whether a chain can move from where it stands, and gives the edit that moves it.
import type { NodePath } from '@babel/traverse'
import type { CallExpression } from '@babel/types'
import { argumentsOf, type Chain, fateOf, Left, leave, type SourceWord } from './chain.js'
import { checkFits, type Edit } from './editor.js'
import type { Translation } from './from-chai.js'
import { memberName, outermost } from './syntax.js'
import { writeChain } from './write-chain.js'

/** A `then` or an `await` whose value is used gets the subject from chai-as-promised. */
function usesOutcome(start: NodePath): boolean {
  const path = outermost(start)
  const { parent } = path
  if (memberName(parent) !== 'then') return /^(Await|Yield)Expression$/.test(parent.type) && fateOf(path) === 'used'
  const [callback] = (path.parentPath!.parent as Partial<CallExpression>).arguments ?? []
  return callback !== undefined && !('params' in callback && callback.params.length === 0)
}

/** chai-as-promised's `.notify(done)`, with any `and` before it. */
function splitNotify(words: readonly SourceWord[]): [readonly SourceWord[], readonly SourceWord[]] {
  const isNotify = words.at(-1)?.name === 'notify' && argumentsOf(words.at(-1)!)[0]?.type === 'Identifier'
  const end = isNotify ? words.findLastIndex(({ name }) => name !== 'notify' && name !== 'and') + 1 : words.length
  return [words.slice(0, end), words.slice(end)]
}

export function planChain(
  chain: Chain,
  translate: (words: readonly SourceWord[]) => Translation,
  text: string,
  mustExist = false,
): Edit {
  const fate = fateOf(chain.path)
  if (chain.isBroken) leave('it goes on with something that is no plain word: a semicolon may be missing')
  const [words, notify] = splitNotify(chain.words)
  let translation: Translation
  try {
    translation = translate(words)
  } catch (thrown) {
    const isKept = thrown instanceof Left && thrown.isBug && fate === 'used'
    throw isKept ? new Left('the chain is kept, and goes on somewhere else') : thrown
  }
  const { segments, awaits } = translation
  if (awaits && fate === 'dropped' && notify.length === 0)
    throw new Left('it is never awaited, so the test does not wait for it', true)
  if (!awaits && (fate === 'used' || notify.length > 0)) leave('the chain is kept, and may go on somewhere else')
  const givesSubject = awaits !== undefined && usesOutcome(chain.path)
  if (givesSubject && segments.at(-1)!.step.yields) leave('its result is used, and ours would be another')
  for (const { step } of segments) checkFits(step.template, step.args, text)
  return (editor) => {
    writeChain(translation, { mustExist, givesSubject }, editor)
    if (notify.length === 0) return
    const done = editor.textOf(argumentsOf(notify.at(-1)!)[0]!)
    editor.replace(notify[0]!.member.object.end!, notify.at(-1)!.call!.end!, `.then(() => ${done}(), ${done})`)
  }
}
