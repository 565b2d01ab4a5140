// Writes a translation over the words that it came from, one word at a time, so that line breaks and comments stay.
import { FILLERS } from '../chain/grammar.js'
import { vocabulary } from '../chain/vocabulary.js'
import type { SourceWord } from './chain.js'
import type { Editor } from './editor.js'
import { CHAI_FILLERS, type Segment, type Translation } from './from-chai.js'
import type { Replacement } from './replacement.js'
import { nextToken } from './syntax.js'

/** Fillers that belong to the operator after them, and read badly before another. */
const VERBS = ['be', 'have', 'has', 'is', 'been', 'at', 'of', 'with']
const operatorOf = (word: string): unknown => vocabulary().get(word)?.meaning?.operator

/** For each old word before the operator, the words that take its place. */
function leadFor(
  words: readonly SourceWord[],
  step: Replacement,
  ours: string[],
  previous: Replacement | undefined,
): string[][] {
  const names = words.map(({ name }) => name)
  const keepsVerbs =
    ours.some((word) => VERBS.includes(word)) || names.some((name) => ['has', 'is', 'with'].includes(name))
  return names.map((name, at) => {
    if (name === 'should') return ['to']
    if (name === 'and') return [previous?.movesOn ? 'that' : name]
    if (name === 'not') return step.negated && names.indexOf(name) === at ? [name] : []
    if (name === 'deep') return ours.length === 1 && ours[0] === 'equal' ? [name] : []
    if (name === 'a' || name === 'an') return ours.at(-1) === 'instanceOf' ? [name] : []
    if (VERBS.includes(name))
      return keepsVerbs &&
        (name !== 'of' || ours.at(-1) === 'instanceOf') &&
        !(name === 'at' && ours.includes('length'))
        ? [name]
        : []
    return CHAI_FILLERS.includes(name) && FILLERS.includes(name) ? [name] : []
  })
}

function wordsFor(
  { words, step }: Segment,
  head: string,
  guards: string[],
  previous: Replacement | undefined,
): string[][] {
  const ours = head.split('.')
  const pieces = leadFor(words.slice(0, -1), step, ours, previous)
  const kept = pieces.flat()
  const hasVerb = kept.some((word) => VERBS.includes(word))
  const isModifier = (word: string): boolean => word === 'strictly' || word === 'deep'
  const own = ours.filter(
    (word) => !isModifier(word) && !(kept.includes(word) || (hasVerb && (word === 'be' || word === 'have'))),
  )
  const { name } = words.at(-1)!
  // Where the author's spelling is one of ours, it stays.
  const isAfterLead = own.length > 1 && vocabulary().get(own.at(-2)!)?.phrases?.has(own.at(-1)!)
  if (operatorOf(name) && operatorOf(name) === operatorOf(own.at(-1)!) && !isAfterLead) own.splice(-1, 1, name)
  pieces.push(own)

  const insertBefore = (isPlace: (word: string) => boolean, added: string[]): void => {
    const piece = pieces.find(([first]) => first !== undefined && isPlace(first)) ?? own
    piece.unshift(...added)
  }
  insertBefore(
    (word) => ['be', 'have', 'been', 'at', 'a', 'an', 'of'].includes(word),
    [...(step.negated && !kept.includes('not') ? ['not'] : []), ...ours.filter(isModifier)],
  )
  const opening = pieces.find((piece) => piece.length > 0)!
  if (guards.length > 0) {
    const isLed = ['to', 'and', 'that', 'which'].includes(opening[0]!)
    opening.splice(isLed ? 1 : 0, 0, ...guards.flatMap((guard) => [guard, 'and']))
  }
  const flat = pieces.flat()
  if (!previous && flat[0] !== 'to' && flat.slice(0, 2).join() !== 'not,to') opening.unshift('to')
  if (previous && !['and', 'that', 'which'].includes(flat[0]!) && (previous.movesOn || previous.yields))
    opening.unshift(previous.movesOn ? 'that' : 'and')
  if (previous?.yields && !flat.includes('and') && opening[0] !== 'and') opening.splice(0, 1, 'and')
  return pieces
}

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

interface Surroundings {
  /** The subject must not be `null` or `undefined`, as `x.should` would have thrown. */
  readonly mustExist: boolean
  /** The value that the awaited chain gives is used. */
  readonly givesSubject: boolean
}

export function writeChain(
  { segments, awaits }: Translation,
  { mustExist, givesSubject }: Surroundings,
  editor: Editor,
): void {
  for (const [at, segment] of segments.entries()) {
    const { words, step } = segment
    const isLast = at === segments.length - 1
    const [, head, list = ''] = /^([^(]*)(\(.*)?$/.exec(editor.adapt(step.template, step.args))! as unknown as string[]
    const guards = [
      ...(at === 0 && mustExist && !awaits && step.admitsNothing ? ['exist'] : []),
      ...(step.guard ? [editor.adapt(step.guard)] : []),
    ]
    const pieces = wordsFor(segment, head!, guards, segments[at - 1]?.step)
    if (at === 0 && awaits) pieces.find((piece) => piece.length > 0)!.unshift(awaits)
    for (const [index, word] of words.entries()) writeWord(word, pieces[index]!, editor)

    const { call, member } = words.at(-1)!
    const end = (call ?? member).end!
    const tail =
      (step.movesOn === 'error' && (!isLast || givesSubject) ? '.error' : '') +
      (isLast && givesSubject ? '.subject' : '')
    if (call && list.endsWith(')')) editor.writeArguments(call, list, step.args, step.message)
    // One of their methods may become an accessor of ours.
    else if (call && step.args.length === 0) editor.replace(member.end!, end, '')
    editor.code.appendLeft(end, (call && list.endsWith(')') ? '' : list.replace('$*', '')) + tail)
  }
}
