import { type AsymmetricMatcher, isAsymmetric, matchesAsymmetric } from './asymmetric.js'
import { type Fields, isIndex, isIterable, isObject, ownKeys } from './basics.js'
import { classNameOf, sameClass } from './classes.js'
import type { Comparer } from './comparer.js'
import { type Entry, entriesOf } from './containers.js'
import { type Faces, facesOf, hasAnyFace, MAX_NESTED_FACES, PASSED_OVER, readFace } from './hidden/faces.js'
import { Hasher } from './hash.js'
import type { Kind, TreeNode } from './kind.js'
import { contentOf, kindOf, lookalikes } from './kind-of.js'
import { PLAIN } from './kinds/general.js'
import { ARRAY } from './kinds/language.js'
import { isClose, type Rules, EXACT } from './rules.js'
import { PairMap } from './pair-map.js'
import { pairUp } from './pairing.js'
import { getPrototypeOf, hasEnumerable } from './reflection.js'
import { type Caller, doubtBetween } from './doubt.js'
import { MAX_DEPTH, refuseDepth } from './misuse.js'
import { NO_TESTERS, type Scope, type Tester } from './scope.js'
import { isVastAndSparse, sequenceOf } from './sequence.js'

// Assuming that a pair is equal while it is compared is what ends cycles. Most values are too shallow to need it.
const ASSUME_FROM_DEPTH = 16
// A costly verdict is kept, or shared parts and nested unordered lists would take exponential time.
const KEEP_FROM_WORK = 1000

/** Strict deep equality with the runner's custom testers and asymmetric matchers: one verdict on every host. */
export class Equality implements Comparer {
  /** How often a matcher, a tester or a modifier has let a difference pass. */
  private overlooked = 0
  private nestedFaces = 0
  private normalForms: WeakMap<object, unknown> | undefined
  private depth = 0
  private work = 0
  /** Pairs that are being compared, or were found equal while others were. */
  private assumed: PairMap<true> | undefined
  private assumedInOrder: [object, object][] | undefined
  private verdicts: PairMap<boolean> | undefined
  private ownHasher: Hasher | undefined
  private testerContext: ThisParameterType<Tester> | undefined

  readonly scope: Scope

  constructor(
    readonly caller: Caller,
    readonly rules: Rules = EXACT,
  ) {
    this.scope = caller.scope
  }

  get hasher(): Hasher {
    return (this.ownHasher ??= new Hasher(this))
  }

  equals(a: unknown, b: unknown): boolean {
    if (this.rules.identityReason) return a === b
    const workBefore = this.work++
    if (a !== b) {
      const aDecides = isAsymmetric(a)
      const bDecides = isAsymmetric(b)
      if (aDecides !== bDecides) {
        this.overlooked++
        const [matcher, value] = bDecides ? [b, a] : [a, b]
        return matchesAsymmetric(matcher as AsymmetricMatcher, value, this.caller)
      }
    }
    if (this.scope.testers.length > 0) {
      const verdict = this.askTesters(a, b)
      if (verdict !== undefined) return verdict
    }
    if (Object.is(a, b)) return true
    if (this.rules.normalise) {
      const [left, right] = [this.normalise(a), this.normalise(b)]
      if (left !== a || right !== b) this.overlooked++
      if (Object.is(left, right)) return true
      ;[a, b] = [left, right]
    }
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) {
      return this.rules !== EXACT && this.nearEnough(a, b)
    }

    const known = this.verdicts?.get(a, b)
    if (known !== undefined) return known
    if (this.depth === 0) this.assumed = this.assumedInOrder = undefined
    if (this.depth >= MAX_DEPTH) refuseDepth()
    if (this.depth >= ASSUME_FROM_DEPTH) this.assumed ??= new PairMap()
    const assumedBefore = this.assumedInOrder?.length ?? 0
    if (this.assumed !== undefined && !this.assume(a, b)) return true
    this.depth++
    const equal = this.sameObjects(a as Fields, b as Fields)
    this.depth--
    // Pairs inside were found equal on the assumption that this pair is. It is not, so they are forgotten.
    if (!equal) this.assumedInOrder?.splice(assumedBefore).forEach((pair) => this.assumed!.delete(...pair))
    const isCertain = !equal || this.assumed === undefined || this.depth === 0
    if (isCertain && this.work - workBefore > KEEP_FROM_WORK) (this.verdicts ??= new PairMap()).set(a, b, equal)
    return equal
  }

  /** A value in the form that the rules compare it in. Each object has one such form, or cycles would not end. */
  normalise(value: unknown): unknown {
    const { normalise } = this.rules
    if (!normalise) return value
    if (!isObject(value)) return normalise(value)
    const forms = (this.normalForms ??= new WeakMap())
    if (!forms.has(value)) forms.set(value, normalise(value))
    return forms.get(value)
  }

  /** The first custom tester's opinion, if any has one. */
  askTesters(a: unknown, b: unknown): boolean | undefined {
    const { testers } = this.scope
    this.testerContext ??= {
      equals: (x, y, given = NO_TESTERS) => (given === testers ? this : this.withTesters(given)).equals(x, y),
    }
    for (const tester of testers) {
      const verdict = tester.call(this.testerContext, a, b, testers)
      if (verdict === undefined) continue
      this.overlooked++
      return Boolean(verdict)
    }
    return undefined
  }

  private withTesters(testers: readonly Tester[]): Equality {
    const accepts: Caller['accepts'] = (doubt) => this.caller.accepts(doubt)
    return new Equality({ scope: { ...this.scope, testers }, accepts }, this.rules)
  }

  private assume(a: object, b: object): boolean {
    if (this.assumed!.get(a, b)) return false
    this.assumed!.set(a, b, true)
    ;(this.assumedInOrder ??= []).push([a, b])
    return true
  }

  private nearEnough(a: unknown, b: unknown): boolean {
    const { rules } = this
    this.overlooked++
    const delta = rules.tolerance
    return delta !== undefined && typeof a === 'number' && typeof b === 'number' && isClose(a, b, delta)
  }

  /** The first face in which two objects of one class differ. One that throws or is not steady is passed over. */
  differingFace(a: object, b: object, faces: Faces, overlooked = this.overlooked): string | symbol | undefined {
    return this.differingAmong(faces.getters, a, b, faces) ?? this.differingForm(a, b, faces, overlooked)
  }

  private differingAmong(names: Faces['forms'], a: object, b: object, faces: Faces): string | symbol | undefined {
    if (this.nestedFaces >= MAX_NESTED_FACES) return undefined
    this.nestedFaces++
    const face = names.find((name) => {
      const [left, right] = [readFace(a, name, faces), readFace(b, name, faces)]
      if (left === PASSED_OVER || right === PASSED_OVER || this.equals(left, right)) return false
      return this.equals(left, readFace(a, name, faces)) && this.equals(right, readFace(b, name, faces))
    })
    this.nestedFaces--
    return face
  }

  /** These faces sum the whole value up, so they would bring back any difference that was overlooked in its parts. */
  private differingForm(a: object, b: object, faces: Faces, overlookedBefore: number): string | symbol | undefined {
    if (this.overlooked !== overlookedBefore) return undefined
    const form = this.differingAmong(faces.forms, a, b, faces)
    if (form !== undefined || !faces.hasEquals || this.overlooked !== overlookedBefore) return form
    const [left, right] = [a, b].map((value) => lookalikes.get(value)?.original ?? value) as [object, object]
    return askEquals(left, right) === false && askEquals(left, left) === true ? 'equals' : undefined
  }

  private sameObjects(a: Fields, b: Fields): boolean {
    const kind = kindOf(a)
    if (kind !== kindOf(b)) return false
    if (kind === PLAIN) return this.sameFields(a, b)
    if (kind.identityReason) return false
    if (!kind.ignoresClass && getPrototypeOf(a) !== getPrototypeOf(b) && !sameClass(a, b)) return false
    if (kind === ARRAY) return this.sameArrays(a as never, b as never)
    if (kind.shape === 'tree') return (a as unknown as TreeNode).isEqualNode(b as never)
    const overlooked = this.overlooked
    if (kind.content && !this.sameContent(kind, a, b)) return false
    if (!kind.hasFields) return true
    const sameUnlisted = (name: string): boolean => name in a === name in b && this.equals(a[name], b[name])
    if (kind.unlistedFields?.every(sameUnlisted) === false || !this.sameFields(a, b)) return false
    if (!kind.content && !this.sameIteration(a, b)) return false
    const faces = facesOf(a)
    if (!faces) return true
    if (kind.shape === 'record' && !kind.unlistedFields && !hasAnyFace(faces) && ownKeys(a).length === 0) {
      const doubt = doubtBetween(
        [`that two objects of the class ${classNameOf(a)} show the same, which is nothing at all`, '`a(TheClass)`'],
        [
          'that the state which they hide is the same',
          '`be` for one and the same object, or describe the class with `valueType`',
        ],
      )
      if (!this.caller.accepts(doubt)) return false
    }
    return this.differingFace(a, b, faces, overlooked) === undefined
  }

  private sameContent(kind: Kind, a: Fields, b: Fields): boolean {
    switch (kind.shape) {
      case 'scalar':
        return Object.is(contentOf(a, kind), contentOf(b, kind))
      case 'wrapper':
        return this.equals(contentOf(a, kind), contentOf(b, kind))
      case 'set':
        return this.sameInAnyOrder(sequenceOf(a, this.scope).all(), sequenceOf(b, this.scope).all())
      case 'map':
      case 'multimap': {
        const [left, right] = [a, b].map((map) => Array.from(entriesOf(map, this.scope), asRecord))
        return kind.isOrdered ? this.sameItems(left!, right!) : this.sameInAnyOrder(left!, right!)
      }
      default:
        return this.sameSequences(a, b)
    }
  }

  private sameFields(a: Fields, b: Fields): boolean {
    const aKeys = ownKeys(a)
    const bKeys = ownKeys(b)
    if (aKeys.length !== bKeys.length) return false
    for (let i = 0; i < aKeys.length; i++) {
      const key = aKeys[i]!
      if (key !== bKeys[i] && !hasEnumerable(b, key)) return false
      if (!this.equals(a[key], b[key])) return false
    }
    return true
  }

  private sameArrays(a: unknown[] & Fields, b: unknown[] & Fields): boolean {
    if (a.length !== b.length) return false
    if (isVastAndSparse(a)) return this.sameFields(a, b)
    if (!this.sameItems(a, b)) return false

    const aKeys = ownKeys(a)
    const bKeys = ownKeys(b)
    if (aKeys.length !== bKeys.length) return false
    const hasHoles = a.length > 0 && aKeys[a.length - 1] !== `${a.length - 1}`
    for (let i = hasHoles ? 0 : a.length; i < aKeys.length; i++) {
      const key = aKeys[i]!
      if (isIndex(key) ? !this.rules.anyOrder && key !== bKeys[i] : !this.sameField(a, b, key)) return false
    }
    return true
  }

  private sameField(a: Fields, b: Fields, key: PropertyKey): boolean {
    return hasEnumerable(b, key) && this.equals(a[key], b[key])
  }

  /** An iterable can keep its items in private fields, where only iterating finds them. */
  private sameIteration(a: object, b: object): boolean {
    return isIterable(a) && isIterable(b) ? this.sameSequences(a, b) : isIterable(a) === isIterable(b)
  }

  private sameSequences(a: object, b: object): boolean {
    const left = sequenceOf(a, this.scope)
    const right = sequenceOf(b, this.scope)
    if (this.rules.anyOrder || (left.complete && right.complete)) return this.sameItems(left.all(), right.all())
    for (let i = 0; ; i++) {
      if (left.reaches(i) !== right.reaches(i)) return false
      if (i >= left.items.length) return true
      if (!this.equals(left.items[i], right.items[i])) return false
    }
  }

  private sameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
    if (!this.rules.anyOrder) return this.sameInOrder(a, b)
    this.overlooked++
    return this.sameInAnyOrder(a, b)
  }

  private sameInOrder(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
    if (a.length !== b.length) return false
    for (let i = 0; i < a.length; i++) if (!this.equals(a[i], b[i])) return false
    return true
  }

  private sameInAnyOrder(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
    if (a.length !== b.length) return false
    return a.length < 2 ? this.sameInOrder(a, b) : pairUp(a, b, this, 0).missing.length === 0
  }
}

/** Records and not pairs, so that `ignoringOrder` cannot swap a key with its value. */
const asRecord = ([key, value]: Entry): Fields => ({ key, value })

function askEquals(a: object, b: object): unknown {
  try {
    return (a as { equals(other: unknown): unknown }).equals(b)
  } catch {
    return undefined
  }
}
