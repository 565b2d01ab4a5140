// The grammar: words go in, steps come out. Nothing here looks at a subject.
import { messageIn } from '../operators/message.js'
import { type Modifier, type Modifiers, modify, NO_MODIFIERS } from '../operators/modifier.js'
import { isAccessor, type Operator } from '../operators/operator.js'
import { mapOverloads, type Overloaded } from '../operators/overloads.js'
import { plugins } from '../operators/plugins.js'
import { refuse } from '../values/misuse.js'
import { measured } from './measured.js'
import { NO_ARGUMENTS, type Step } from '../steps/position.js'

import { entryOf, type Meaning, type WordEntry } from './vocabulary.js'

const negatedForm = (operator: Operator): Operator =>
  operator.checkNegated ? { ...operator, check: operator.checkNegated } : operator

/** The words of a chain so far. A phrase never changes once it is returned, so a chain can be continued twice. */
export class Phrase {
  /** What the last word was called with. */
  args: readonly unknown[] | undefined = undefined
  /** The step that the last word, or the call, completed. */
  step: Step | undefined = undefined

  /** The operator whose word has been read, and that waits to be called. */
  meaning: Meaning | undefined = undefined
  /** Whether the waiting operator may be called now. In `length.not`, it may not. */
  ready = false
  /** Whether the waiting operator is only a filler if another word follows: `be`, `a`, `contain`. */
  mayBeFiller = false
  /** The modifier that waits for its argument. */
  modifier: Modifier | undefined = undefined

  // The next four fields hold what has been said since the last step: `not`, `and`, `but` and modifiers. They apply to the
  // next step.
  negated = false
  rejoins = false
  readsAsAnd = false
  modifiers: Modifiers = NO_MODIFIERS
  /** The words that would form a two-word operator with the last word: `keys` after `any`. */
  continuations: ReadonlyMap<string, Meaning> | undefined = undefined

  /** The measuring word, such as `length`, whose number the following comparisons check. */
  measurer: Meaning | undefined = undefined
  /** The last operator, which decides whether `error`, `by`, `from` or `into` may follow. */
  leader: Operator | undefined = undefined

  /**
   * A cache of the phrase that each next word gives. Only phrases before any call have a cache, so no argument is kept
   * alive.
   */
  private nextByWord: Map<string, Phrase> | undefined = undefined
  private isShared = false

  constructor(
    readonly previous: Phrase | undefined,
    readonly word: string,
  ) {}

  /** Whether the chain has asserted, and may end here. */
  get finished(): boolean {
    return this.step !== undefined && !this.step.operator.role?.prepares
  }

  /** The waiting operator's word as it was written, even if an alias has followed it: `length` in `length.of`. */
  get operatorWord(): string {
    const { previous, meaning, word } = this
    return previous && meaning && previous.meaning === meaning ? previous.operatorWord : word
  }

  /** Each word in order, with its arguments if it was called. */
  parts(): Phrase[] {
    const parts: Phrase[] = []
    for (let part = this as Phrase; part.previous; part = part.previous) parts.push(part)
    return parts.reverse()
  }

  steps(): Step[] {
    return this.parts().flatMap((part) => part.step ?? [])
  }

  /** The phrase with one more word, or `undefined` if `word` is unknown or cannot follow. */
  say(word: string): Phrase | undefined {
    let next = this.nextByWord?.get(word)
    if (next) return next
    next = this.parse(word)
    if (next && this.isShared) (this.nextByWord ??= new Map()).set(word, next.share())
    return next
  }

  /** Lets all chains that begin with these words use this one phrase. */
  share(): Phrase {
    this.isShared = true
    return this
  }

  private parse(word: string): Phrase | undefined {
    const { meaning, continuations } = this
    if (this.modifier) refuse(`\`${this.word}\` must be called with ${this.modifier.call!.takes}`)
    const inPhrase = continuations?.get(word)
    if (inPhrase) return this.extend(word).takeOperator(inPhrase)
    if (meaning?.aliases.has(word)) return this.extend(word).waitForCall(meaning)

    const entry = entryOf(word)
    if (!entry && word !== 'and') return undefined
    if (meaning && !this.mayBeFiller) return this.sayWhileWaiting(meaning, word, entry)
    const next = this.extend(word)
    if (this.step && (word === 'but' || word === 'also')) next.readsAsAnd = true
    if (!entry) next.rejoins = true
    else if (entry.negation) next.negate()
    else if (entry.modifier) next.addModifier(entry.modifier)
    else {
      if (entry.phrases) next.continuations = entry.phrases
      for (const modifier of this.modifiers.keys())
        if (modifier.fillers?.includes(word)) next.setModifier(modifier, word)
      next.mayBeFiller = entry.filler
      if (entry.meaning) return this.canFollow(entry.meaning.operator) ? next.takeOperator(entry.meaning) : undefined
    }
    return next
  }

  /** The phrase with a word that shows in reports and changes nothing in the grammar: `resolves` or `rejects`. */
  aside(word: string): Phrase {
    return this.extend(word)
  }

  /** The phrase after its last word is called. */
  call(given: readonly unknown[]): Phrase {
    const next = this.extend(this.word, this.previous ?? this)
    next.args = given
    const message = messageIn(given)
    const args = message === undefined ? given : given.slice(0, -1)
    if (this.meaning && this.ready) return next.complete(this.meaning, args, message)
    if (this.modifier) {
      next.setModifier(this.modifier, this.modifier.call!.read(given))
      return next
    }
    if (this.step && isAccessor(this.step.operator)) {
      if (args.length === 0) return this
      const goOn = 'To check a value too, go on with `that.equals(…)` or `and`.'
      refuse(`\`${this.word}\` asserts when it is read, and takes no arguments`, {
        fix: typeof args[0] === 'string' ? `A custom message goes first: expect(subject, "message").\n${goOn}` : goOn,
      })
    }
    refuse(`\`${this.word}\` asserts nothing, and cannot be called`, { fix: 'Go on to an operator, and call that.' })
  }

  private extend(word: string, previous: Phrase | undefined = this): Phrase {
    const next = new Phrase(previous, word)
    next.negated = this.negated
    next.rejoins = this.rejoins
    next.readsAsAnd = this.readsAsAnd
    next.modifiers = this.modifiers
    next.continuations = this.continuations
    next.measurer = this.measurer
    next.leader = this.leader
    return next
  }

  private canFollow({ role }: Operator): boolean {
    const follows = role?.follows
    return !follows || (this.leader !== undefined && follows.includes(this.leader.words[0]!))
  }

  /**
   * Takes a word after an operator that was not called. Only a measuring word such as `length` allows that, on the way
   * to a comparison. Any other operator would be dropped without asserting.
   */
  private sayWhileWaiting(meaning: Meaning, word: string, entry: WordEntry | undefined): Phrase | undefined {
    if (!meaning.operator.role?.measure || !entry) return undefined
    const next = this.extend(word)
    if (entry.meaning?.operator.role?.checkMeasure) {
      next.measurer = meaning
      return next.takeOperator(entry.meaning)
    }
    if (entry.negation) next.negate()
    else if (!entry.filler) return undefined
    next.meaning = meaning
    return next
  }

  private negate(): void {
    if (this.negated) refuse('there are two negations before one operator', { fix: 'Leave out one of them, or both.' })
    this.negated = true
  }

  private addModifier(modifier: Modifier): void {
    if (modifier.call) this.modifier = modifier
    else this.setModifier(modifier, undefined)
  }

  private setModifier(modifier: Modifier, value: unknown): void {
    this.modifiers = new Map(this.modifiers).set(modifier, value)
  }

  private takeOperator(meaning: Meaning): Phrase {
    if (meaning.negates) this.negate()
    if (isAccessor(meaning.operator)) return this.complete(meaning, NO_ARGUMENTS, undefined)
    return this.waitForCall(meaning)
  }

  private waitForCall(meaning: Meaning): Phrase {
    this.meaning = meaning
    this.ready = true
    return this
  }

  private complete(meaning: Meaning, args: readonly unknown[], message: string | undefined): Phrase {
    const { negated, rejoins, readsAsAnd, modifiers } = this
    const { role } = meaning.operator
    if (negated && (role?.prepares || (role?.follows && isAccessor(meaning.operator)))) {
      refuse(`\`${meaning.operator.words[0]}\` asserts nothing, so it cannot be negated`, {
        fix: 'Move the negation to the operator that follows.',
      })
    }
    if (!role?.checkMeasure) this.measurer = role?.measure ? meaning : undefined
    const { operator, overloads } = this.operatorsFor(meaning)
    this.step = { operator, overloads, word: meaning.word, args, message, negated, rejoins, readsAsAnd, modifiers }
    if (!role?.follows) this.leader = negated ? undefined : meaning.operator
    this.negated = this.rejoins = this.readsAsAnd = false
    this.modifiers = NO_MODIFIERS
    this.continuations = undefined
    return this
  }

  /** The word's operators, as the modifiers and a measuring word before it have changed them. */
  private operatorsFor(meaning: Meaning): Overloaded {
    const { modifiers } = this
    const measurer = meaning.operator.role?.checkMeasure && this.measurer
    const said = measurer ?? (this.negated ? mapOverloads(meaning, negatedForm) : meaning)
    const modified = modifiers === NO_MODIFIERS ? said : mapOverloads(said, (operator) => modify(operator, modifiers))
    return measurer ? mapOverloads(modified, (operator) => measured(operator, meaning.operator)) : modified
  }
}

let start: Phrase
let startedAt = -1

/**
 * The phrase of a chain before its first word. It is made anew after `use`, since a plugin may change what the cached
 * words mean.
 */
export function noWords(): Phrase {
  if (startedAt !== plugins.revision) {
    start = new Phrase(undefined, 'expect(…)').share()
    startedAt = plugins.revision
  }
  return start
}
