// Writes a translation over the words that it came from, one word at a time, so that line breaks and comments stay.
import type { SourceWord } from '../source/chain.js'
import type { Editor } from '../source/editor.js'
import type { Segment, Translation } from './from-chai.js'
import { wordsFor } from './phrasing.js'
import { nextToken } from '../../common/syntax.js'

/** Splits a template at its first parenthesis, into the words and the argument list. */
export const splitTemplate = (template: string): [head: string, list: string] => {
  const bracket = template.indexOf('(')
  return bracket === -1 ? [template, ''] : [template.slice(0, bracket), template.slice(bracket)]
}

/** Whether the chain could pass on `null` or `undefined`. */
function passesOnNullish(segments: readonly Segment[]): boolean {
  const moved = segments.findIndex(({ step }) => step.movesOn)
  return segments.slice(0, moved === -1 ? undefined : moved + 1).every(({ step }) => step.passesOnNullish)
}

/**
 * Replaces one old word with `pieces`. With no pieces, it removes the word, its dot, and any line that it had to
 * itself.
 */
function writeWord({ member }: SourceWord, pieces: string[], editor: Editor): void {
  const { text } = editor
  const dot = nextToken(text, member.object.end!)
  if (pieces.length > 0) {
    if (member.computed) editor.replace(dot, member.end!, `.${pieces.join('.')}`)
    else editor.replace(member.property.start!, member.end!, pieces.join('.'))
    return
  }
  const hadLineToItself =
    /^\s*\n\s*$/.test(text.slice(member.object.end!, dot)) &&
    /^[ \t]*\r?\n/.test(text.slice(member.end!, member.end! + 200))
  editor.code.update(hadLineToItself ? member.object.end! : dot, member.computed ? member.end! : dot + 1, '')
  if (!member.computed) editor.code.update(member.property.start!, member.end!, '')
}

interface WriteOptions {
  /** Whether the new chain must fail on `null` and `undefined`, because `x.should` would have thrown on them. */
  readonly mustExist: boolean
  /** Whether the value that the awaited chain resolves to may be used. */
  readonly givesSubject: boolean
}

export function writeChain(
  { segments, awaits }: Translation,
  { mustExist, givesSubject }: WriteOptions,
  editor: Editor,
): void {
  let isAfterThat = false
  for (const [at, segment] of segments.entries()) {
    const { words, step } = segment
    const isLast = at === segments.length - 1
    const [head, list] = splitTemplate(editor.adapt(step.template, step.args))
    // Preconditions are extra steps that go first, so that the new chain is no weaker than the old one.
    const preconditions = [
      ...(at === 0 && mustExist && !awaits && passesOnNullish(segments) ? ['exist'] : []),
      ...(step.precondition ? [editor.adapt(step.precondition)] : []),
    ]
    const pieces = wordsFor(segment, head, preconditions, segments[at - 1]?.step, isAfterThat)
    isAfterThat ||= pieces.flat().some((word) => word === 'that' || word === 'which')
    if (at === 0 && awaits && awaits !== 'fulfilled') pieces.find((piece) => piece.length > 0)!.unshift(awaits)
    for (const [index, word] of words.entries()) writeWord(word, pieces[index]!, editor)

    if (step.turnedToText) editor.turnToText(step.turnedToText)
    const { call, member } = words.at(-1)!
    const end = (call ?? member).end!
    // Lead on to the thrown error, or end with `.subject`, where the old chain's next word or its result needs that.
    const tail =
      (step.movesOn === 'error' && (!isLast || givesSubject) ? '.error' : '') +
      (isLast && givesSubject && head !== 'be.fulfilled' ? '.subject' : '')
    if (call && list.endsWith(')')) editor.writeArguments(call, list, step.args, step.message)
    // A method of the other library may become an accessor of ours, which loses the parentheses.
    else if (call && step.args.length === 0 && !(editor.callsAccessors && isLast && !awaits))
      editor.replace(member.end!, end, '')
    editor.code.appendLeft(end, (call && list.endsWith(')') ? '' : list.replace('$*', '')) + tail)
  }
}
