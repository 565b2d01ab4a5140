// Comparing two objects through their faces. A face agrees, differs, or leaves us unable to tell.
import { settings } from '../../../base/settings.js'
import { isAsymmetric } from '../asymmetric.js'
import { isObject, isPlain } from '../basics.js'
import { classNameOf } from '../classes.js'
import type { Caller, Doubt } from '../doubt.js'
import { copiedFaces, ENDLESS, type Face, type Faces, nameOfFace, originalOf, Unread } from './state-reader.js'
import { addsNothing } from './find-readers.js'
import { askEquals, isData, readFace, twinOf } from './run-reader.js'

/** What this needs of equality. */
export interface Walk {
  readonly caller: Caller
  /** The same walk, with no modifier, matcher or tester, and no doubts. */
  readonly literal: Walk
  /** A literal walk that takes objects with hidden state by identity. */
  readonly shallow: Walk
  equals(a: unknown, b: unknown): boolean
  /** As `equals`, but the faces of the objects inside are compared later, as part of the comparison that is under way. */
  compare(a: unknown, b: unknown): boolean
  /** Whether two objects agree in their visible parts and in these faces. */
  agreeIn(a: object, b: object, faces: Faces): boolean
}

/** They agree, but show nothing. */
const BOTH_THROW = Symbol('both throw')

/** Whether a face agrees, or else why we cannot tell. */
type Outcome = boolean | typeof BOTH_THROW | string

// A getter that makes a new object each time may go on for ever, and each object may be larger than the last. So it is
// followed 12 levels down. Once that has not been enough, the rest of the value is followed 3 levels down.
const ROOM = 120
const ROOM_IF_ENDLESS = 30
const COST_OF_NEW_OBJECT = 10

const PERHAPS = 'perhaps only for what a modifier or a matcher has let pass'
const UNSTEADY = 'gives something else each time'

export function cannotTell(value: object, why: string): Doubt {
  const what = isPlain(value) ? 'two objects' : `two objects of the class ${classNameOf(value)}`
  return {
    reasons: [`we cannot tell whether ${what} are equal`, why],
    fix: 'Say how they are compared with `valueType`, or write `be` for one and the same object.',
    isUnseen: true,
  }
}

export class FaceComparison {
  private room = ROOM
  private used = 0

  constructor(private readonly walk: Walk) {}

  /** `before` says how many pairs this comparison has been through. */
  sameFaces(a: object, b: object, faces: Faces, before: number): boolean {
    if (before > settings.maxItems) return this.accepts(a, 'their getters lead to more objects than `maxItems`')
    if (this.used === 0) this.room = ROOM
    let silent = 0
    for (const face of faces.all) {
      const outcome = this.outcome(a, b, face, faces)
      if (!this.passes(a, face, outcome)) return false
      if (outcome === BOTH_THROW) silent++
    }
    const unseen =
      faces.unseen ?? (silent > 0 && silent === faces.all.length ? 'all that could show their state throws' : '')
    return !unseen || originalOf(a) === originalOf(b) || this.accepts(a, unseen)
  }

  sameFace(a: object, b: object, face: Face, faces: Faces): boolean {
    return this.passes(a, face, this.outcome(a, b, face, faces))
  }

  private passes(value: object, face: Face, outcome: Outcome): boolean {
    return typeof outcome === 'string' ? this.accepts(value, `${nameOfFace(face)} ${outcome}`) : outcome !== false
  }

  private accepts(value: object, why: string): boolean {
    return this.walk.caller.accepts(cannotTell(value, why))
  }

  private outcome(a: object, b: object, face: Face, faces: Faces): Outcome {
    // A plain object is often compared with a literal, and what is not enumerable is none of its fields.
    const isExtra = face.isOwn && isPlain(a)
    if (face.isOwn && !(Object.hasOwn(a, face.key) && Object.hasOwn(b, face.key)))
      return isExtra || 'is on one of them only'
    // No twin can show whether a closure reads the visible fields.
    const mayRestOnFields = face.isOwn && !this.agreeLiterally(originalOf(a), originalOf(b), [])
    const outcome =
      face.role === 'getter'
        ? this.outcomeOf(a, b, face, readFace(a, face), readFace(b, face), !isExtra && !mayRestOnFields)
        : this.formOutcome(a, b, face, faces)
    if (outcome !== false) return outcome
    return isExtra ? 'differs, but it is not enumerable, and so is no field' : mayRestOnFields && `differs, ${PERHAPS}`
  }

  /** Whether no modifier, matcher or tester is needed for their visible parts and these faces to agree. */
  private agreeLiterally(a: object, b: object, all: readonly Face[]): boolean {
    const { literal } = this.walk
    return literal === this.walk || literal.agreeIn(a, b, { all, unseen: undefined })
  }

  /** A form sums the whole value up, so it also shows any difference that a modifier or a matcher has let pass. */
  private formOutcome(a: object, b: object, face: Face, faces: Faces): Outcome {
    const left = face.role === 'form' ? readFace(a, face) : undefined
    const outcome =
      face.role === 'form' ? this.outcomeOf(a, b, face, left, readFace(b, face), false) : equalsOutcome(a, b, face)
    if (outcome === true || outcome === BOTH_THROW) return outcome
    // Parts can be left out of an object, but not out of a text.
    const whole = (value: object): object =>
      !isObject(left) && copiedFaces.get(value)?.isPartial ? originalOf(value) : value
    const earlier = faces.all.slice(0, faces.all.indexOf(face))
    if (outcome === false && this.agreeLiterally(whole(a), whole(b), earlier)) return false
    if (addsNothing(face, faces, originalOf(a))) return true
    const verb = face.role === 'form' ? 'differs' : 'says no'
    return outcome || `${verb}, ${PERHAPS}`
  }

  /** With `mayDefer`, a difference further inside would be final, so it need not be found now. */
  private outcomeOf(a: object, b: object, face: Face, left: unknown, right: unknown, mayDefer: boolean): Outcome {
    const { walk } = this
    if (Object.is(left, right) && !(left instanceof Unread)) return true
    if (!face.isSure && this.restsOnFields(a, face) && this.restsOnFields(b, face)) return true
    const hasMatcher = isAsymmetric(left) || isAsymmetric(right)
    if (left instanceof Unread || right instanceof Unread) return this.unreadOutcome(left, right)
    if (!hasMatcher && !(isData(left) && isData(right))) return 'gives a function or a promise'
    const isSteady = (by: Walk): boolean => by.equals(left, readFace(a, face)) && by.equals(right, readFace(b, face))
    if (hasMatcher || !isObject(left) || !isObject(right))
      return walk.equals(left, right) || (isSteady(walk.literal) ? false : UNSTEADY)

    const isStored = !face.isLazy && isSteady(walk.shallow)
    if (isStored && mayDefer) return walk.compare(left, right)
    return this.descend(
      isStored ? 1 : COST_OF_NEW_OBJECT,
      () => walk.equals(left, right) || (isStored || isSteady(walk.literal) ? false : UNSTEADY),
    )
  }

  private descend(cost: number, compare: () => Outcome): Outcome {
    if (this.used + cost > this.room) {
      this.room = ROOM_IF_ENDLESS
      return ENDLESS.why
    }
    this.used += cost
    const outcome = compare()
    this.used -= cost
    return outcome
  }

  private unreadOutcome(left: unknown, right: unknown): Outcome {
    const unread = [left, right].filter((shown) => shown instanceof Unread)
    const notRun = unread.find(({ thrown }) => !thrown)
    if (notRun) return notRun.why
    if (unread.length === 1) return 'throws on one side only'
    const [first, second] = unread.map(({ thrown }) => thrown!.value)
    return this.walk.literal.equals(first, second) ? BOTH_THROW : 'throws different errors'
  }

  /** Whether a twin that has only the visible fields shows the same, so that the face tells nothing more than they do. */
  private restsOnFields(given: object, face: Face): boolean {
    const value = originalOf(given)
    const [own, twins] = [readFace(value, face), readFace(twinOf(value), face)]
    if (own instanceof Unread || twins instanceof Unread) return this.unreadOutcome(own, twins) === BOTH_THROW
    return (
      Object.is(own, twins) || this.descend(COST_OF_NEW_OBJECT, () => this.walk.literal.equals(own, twins)) !== false
    )
  }
}

function equalsOutcome(givenA: object, givenB: object, face: Face): Outcome {
  const [a, b] = [originalOf(givenA), originalOf(givenB)]
  const answer = a === b || askEquals(a, b, face)
  if (answer === true || (!face.isSure && askEquals(a, twinOf(a), face) === true)) return true
  if (answer === false && askEquals(a, a, face) === true) return false
  return !face.isSure || 'gives no clear answer'
}
