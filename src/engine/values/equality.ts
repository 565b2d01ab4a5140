// Deep equality. Objects are compared by their kind (kind.ts): first their visible parts, and then any hidden state,
// through the getters and methods that expose it (the state readers of hidden/state-reader.ts).
import type { Tester } from '../../runner-api/expect.js'
import { NO_TESTERS } from '../../runner-api/testers.js'
import { Assumptions } from './assumptions.js'
import { type AsymmetricMatcher, isAsymmetric, matchesAsymmetric } from './asymmetric.js'
import { type Fields, isIndex, isIterable, isObject, ownKeys, withSymbols } from './basics.js'
import { sameClass, tagOf } from './classes.js'
import { entriesOf, type Entry } from './containers.js'
import { type ComparisonContext, DoubtCollector } from './doubt.js'
import { type Comparer, Hasher } from './hash.js'
import { cannotTell, type EqualityWalk, HiddenStateComparison } from './hidden/comparison.js'
import { mayHaveStateReaders, stateReadersOfBoth } from './hidden/find-readers.js'
import { equaliseSideEffects, isOneShot } from './hidden/run-reader.js'
import type { StateReader, StateReaders } from './hidden/state-reader.js'
import type { Kind, TreeNode } from './kind.js'
import { contentOf, kindOf } from './kind-of.js'
import { classlessKind, PLAIN } from './kinds/general.js'
import { ARRAY } from './kinds/language.js'
import { MAX_DEPTH, refuseDepth } from './misuse.js'
import { PairMap } from './pair-map.js'
import { pairUp } from './pairing.js'
import { getPrototypeOf, hasEnumerable } from './reflection.js'
import { EXACT, isClose, relaxesParts, type Rules, rulesInside } from './rules.js'
import type { Scope } from './scope.js'
import { isVastAndSparse, type Sequence, sequenceOf } from './sequence.js'
import { hasForm, standForTheSame } from './single-values.js'

// Recording each pair of objects stops the recursion at cycles, but costs time, so it starts only at this depth.
const ASSUME_FROM_DEPTH = 16
// A verdict that took more comparisons than this is cached. Otherwise, shared parts and nested unordered lists would
// take exponential time.
const CACHE_FROM_WORK = 1000
const ARRAY_PROTOTYPE = Array.prototype

/**
 * Two objects whose visible parts agree, and whose hidden state has yet to be compared. Such pairs are queued, so that
 * a long chain of getters cannot overflow the stack.
 */
interface DeferredPair {
  readonly a: object
  readonly b: object
  readonly readers: StateReaders
  /** The pair whose getter returned these two objects, or values that contain them. */
  readonly from: DeferredPair | undefined
}

/**
 * Strict deep equality, which also asks the runner's custom testers and asymmetric matchers. It gives the same verdict
 * on every runner. An instance caches verdicts, so it must not be reused after the values have changed.
 */
export class Equality implements Comparer, EqualityWalk {
  private depth = 0
  private work = 0
  private assumesEveryPair = false
  private readonly assumed = new Assumptions()
  private verdicts: PairMap<boolean> | undefined
  private deferred: DeferredPair[] | undefined
  /** The deferred pair whose hidden state is being compared. */
  private current: DeferredPair | undefined
  /** Whether the current values came from a getter, in which case their iterators must not be consumed. */
  protected isInHiddenState = false
  private lazyHelpers: LazyHelpers | undefined

  readonly scope: Scope

  constructor(
    readonly context: ComparisonContext,
    readonly rules: Rules = EXACT,
  ) {
    this.scope = context.scope
  }

  /** The helpers that are created on first use, because most comparisons never need them. */
  private get helpers(): LazyHelpers {
    return (this.lazyHelpers ??= {})
  }

  get hasher(): Hasher {
    return (this.helpers.hasher ??= new Hasher(this))
  }

  get literal(): Equality {
    return (this.helpers.literal ??= new LiteralEquality(this.scope))
  }

  get shallow(): Equality {
    return (this.helpers.shallow ??= new ShallowEquality(this.scope))
  }

  equals(a: unknown, b: unknown): boolean {
    if (this.rules.identityReason) return a === b
    if (!isObject(a) || !isObject(b)) return this.compare(a, b)
    const { deferred, current } = this
    const { mark } = this.assumed
    this.deferred = this.current = undefined
    const equal = this.compare(a, b) && this.sameDeferredPairs()
    this.deferred = deferred
    this.current = current
    if (!equal) this.assumed.withdrawFrom(mark)
    if (this.depth === 0) {
      this.assumed.confirm()
      this.assumesEveryPair = false
    }
    return equal
  }

  /** Whether two objects agree in their visible parts and in what the given state readers return. */
  agreeIn(a: object, b: object, readers: StateReaders): boolean {
    return this.assumingEqual(
      a,
      b,
      () => this.sameVisible(a as Fields, b as Fields, kindOf(a)) && this.sameByReaders(a, b, readers),
    )
  }

  /**
   * Whether two objects agree in one state reader. `readers` lists the readers that come before it, and ends with it.
   */
  agreeInReader(a: object, b: object, reader: StateReader, readers: readonly StateReader[]): boolean {
    return this.assumingEqual(a, b, () =>
      this.hiddenStateComparison.sameByReader(a, b, reader, { all: readers, unseen: undefined }),
    )
  }

  /** The recursive step of `equals`. It only queues hidden state for comparison, so its `true` is provisional. */
  compare(a: unknown, b: unknown): boolean {
    const workBefore = this.work++
    if (a !== b) {
      const decision = this.askMatcher(a, b)
      if (decision !== undefined) return decision
    }
    if (this.scope.testers.length > 0) {
      const verdict = this.askTesters(a, b)
      if (verdict !== undefined) return verdict
    }
    if (Object.is(a, b)) return true
    if (this.rules.normalise) {
      ;[a, b] = [this.normalise(a), this.normalise(b)]
      if (Object.is(a, b)) return true
    }
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) {
      const delta = this.rules.tolerance
      return delta !== undefined && typeof a === 'number' && typeof b === 'number' && isClose(a, b, delta)
    }

    if (this.assumed.has(a, b)) return true
    const known = this.verdicts?.get(a, b)
    if (known !== undefined) return known
    if (this.depth >= ASSUME_FROM_DEPTH) {
      if (this.depth >= MAX_DEPTH) refuseDepth()
      this.assumesEveryPair = true
    }
    if (this.assumesEveryPair) this.assumed.add(a, b)
    this.depth++
    const equal = this.sameObjects(a as Fields, b as Fields)
    this.depth--
    if (this.work - workBefore > CACHE_FROM_WORK) {
      if (equal && this.assumed.mark > 0) this.assumed.add(a, b)
      else this.cacheVerdict(a, b, equal)
    }
    return equal
  }

  /** Applies the rules' `normalise`. The result for an object is cached, as cycles are detected by identity. */
  normalise(value: unknown): unknown {
    const { normalise } = this.rules
    if (!normalise) return value
    if (!isObject(value)) return normalise(value)
    const forms = (this.helpers.normalForms ??= new WeakMap())
    if (!forms.has(value)) forms.set(value, normalise(value))
    return forms.get(value)
  }

  /** The verdict of the first custom tester that gives one. */
  askTesters(a: unknown, b: unknown): boolean | undefined {
    const { testers } = this.scope
    const testerContext = (this.helpers.testerContext ??= {
      equals: (x, y, given = NO_TESTERS) => (given === testers ? this : this.withTesters(given)).equals(x, y),
    })
    for (const tester of testers) {
      const verdict = tester.call(testerContext, a, b, testers)
      if (verdict !== undefined) return Boolean(verdict)
    }
    return undefined
  }

  /** The equality to use for the content of a value of this kind, to which some modifiers may not apply. */
  inside(kind: Kind): Equality {
    const rules = rulesInside(kind, this.rules)
    if (rules === this.rules) return this
    const known = (this.helpers.inside ??= new Map<Kind, Equality>())
    return known.get(kind) ?? known.set(kind, new Equality(this.context, rules)).get(kind)!
  }

  /** The items of an iterable. They are cached, so the iterable is read only once however often it is compared. */
  itemsOf(iterable: object): Sequence {
    const known = (this.helpers.sequences ??= new Map<object, Sequence>())
    return known.get(iterable) ?? known.set(iterable, sequenceOf(iterable, this.scope)).get(iterable)!
  }

  /** If exactly one of the two values is an asymmetric matcher, returns its verdict on the other value. */
  protected askMatcher(a: unknown, b: unknown): boolean | undefined {
    const bDecides = isAsymmetric(b)
    if (isAsymmetric(a) === bDecides) return undefined
    return matchesAsymmetric((bDecides ? b : a) as AsymmetricMatcher, bDecides ? a : b, this.context)
  }

  /** Queues the hidden state of two objects for comparison. It returns true, but an override may reject the pair. */
  protected deferHiddenState(a: object, b: object): boolean {
    const readers = stateReadersOfBoth(a, b)
    if (!readers) return true
    this.assumed.add(a, b)
    ;(this.deferred ??= []).push({ a, b, readers, from: this.current })
    return true
  }

  private get hiddenStateComparison(): HiddenStateComparison {
    return (this.helpers.hiddenState ??= new HiddenStateComparison(this))
  }

  private sameByReaders(a: object, b: object, readers: StateReaders): boolean {
    return this.hiddenStateComparison.sameByReaders(a, b, readers, 0)
  }

  /** Runs `comparePart` with `a` and `b` assumed equal, so that a reference back to them does not recurse. */
  private assumingEqual(a: object, b: object, comparePart: () => boolean): boolean {
    const { deferred, current, isInHiddenState } = this
    const { mark } = this.assumed
    this.assumed.add(a, b)
    this.deferred = this.current = undefined
    this.isInHiddenState = true
    this.depth++
    const agree = comparePart() && this.sameDeferredPairs()
    this.depth--
    Object.assign(this, { deferred, current, isInHiddenState })
    this.assumed.withdrawFrom(mark)
    return agree
  }

  private sameDeferredPairs(): boolean {
    const { deferred, isInHiddenState } = this
    if (!deferred) return true
    this.isInHiddenState = true
    this.depth++
    let differing: DeferredPair | undefined
    for (let at = 0; at < deferred.length && !differing; at++) {
      const pair = (this.current = deferred[at]!)
      if (!this.hiddenStateComparison.sameByReaders(pair.a, pair.b, pair.readers, at)) differing = pair
    }
    this.depth--
    this.isInHiddenState = isInHiddenState
    // Every pair that led to the differing pair differs too. Caching that saves other nodes of a graph the same search.
    if (differing?.from)
      for (let pair: DeferredPair | undefined = differing; pair; pair = pair.from)
        this.cacheVerdict(pair.a, pair.b, false)
    return !differing
  }

  private cacheVerdict(a: object, b: object, verdict: boolean): void {
    ;(this.verdicts ??= new PairMap()).set(a, b, verdict)
  }

  private withTesters(testers: readonly Tester[]): Equality {
    const accepts: ComparisonContext['accepts'] = (doubt) => this.context.accepts(doubt)
    return new Equality({ scope: { ...this.scope, testers }, accepts }, this.rules)
  }

  private sameObjects(a: Fields, b: Fields): boolean {
    const kind = kindOf(a)
    const otherKind = kindOf(b)
    if (kind === PLAIN && otherKind === PLAIN) return this.samePlainObjects(a, b)
    const { anyClass } = this.rules
    if (kind !== otherKind && !(anyClass && classlessKind(kind) === classlessKind(otherKind))) return false
    if (kind.identityReason) return false
    const prototype = getPrototypeOf(a)
    const classesDiffer =
      !(kind.ignoresClass && otherKind.ignoresClass) && prototype !== getPrototypeOf(b) && !sameClass(a, b)
    // The tag keeps apart what only shares a kind, such as an Int8Array and a Float64Array.
    if (classesDiffer && (!anyClass || tagOf(a) !== tagOf(b))) return false
    if (kind === ARRAY && prototype === ARRAY_PROTOTYPE && (!anyClass || prototype === getPrototypeOf(b)))
      return this.sameArrays(a as never, b as never)
    equaliseSideEffects(a, b)
    if (!this.sameVisible(a, b, kind)) return false
    const unseen = kind.unseen?.(a as never, b as never)
    if (unseen && !this.context.accepts(cannotTell(a, unseen))) return false
    if (kind.shape === 'record' && relaxesParts(this.rules) && !this.sameSingleValues(a, b)) return false
    if (classesDiffer && this.rules.visibleAcrossClasses) return true
    const mayHideState = mayHaveStateReaders(a, kind) || (anyClass && mayHaveStateReaders(b, otherKind))
    return !mayHideState || this.deferHiddenState(a, b)
  }

  private sameVisible(a: Fields, b: Fields, kind: Kind): boolean {
    if (kind === ARRAY) return this.sameArrays(a as never, b as never)
    if (kind.shape === 'tree') return (a as unknown as TreeNode).isEqualNode(b as never)
    if (kind.content && !this.sameContent(kind, a, b)) return false
    if (!kind.hasFields) return true
    const sameUnlisted = (name: string): boolean =>
      (name in a === name in b || this.rules.missingIsUndefined === true) && this.compare(a[name], b[name])
    if (kind.unlistedFields?.every(sameUnlisted) === false || !this.sameFields(a, b, ownKeys(a))) return false
    return kind.content !== undefined || this.sameIteration(a, b)
  }

  /**
   * Guards instances that stand for one primitive, such as Decimals. Their fields may agree under a modifier (digits in
   * any order, say) although the two numbers differ.
   */
  private sameSingleValues(a: object, b: object): boolean {
    if (!hasForm(a)) return true
    const exact = (this.helpers.exact ??= new Equality(new DoubtCollector(this.scope)))
    return exact.equals(a, b) || standForTheSame(a, b, this.rules)
  }

  private sameContent(kind: Kind, a: Fields, b: Fields): boolean {
    const inside = this.inside(kind)
    switch (kind.shape) {
      case 'scalar':
        return Object.is(contentOf(a, kind), contentOf(b, kind))
      case 'wrapper':
        return inside === this
          ? this.compare(contentOf(a, kind), contentOf(b, kind))
          : inside.equals(contentOf(a, kind), contentOf(b, kind))
      case 'set':
        return this.sameInAnyOrder(sequenceOf(a, this.scope).all(), sequenceOf(b, this.scope).all())
      case 'map':
      case 'multimap': {
        const [left, right] = [a, b].map((map) => Array.from(entriesOf(map, this.scope), asRecord))
        return kind.isOrdered ? this.sameItems(left!, right!) : this.sameInAnyOrder(left!, right!)
      }
      default:
        return inside.sameSequences(sequenceOf(a, this.scope), sequenceOf(b, this.scope))
    }
  }

  private samePlainObjects(a: Fields, b: Fields): boolean {
    const names = Object.keys(a)
    const hasUnlisted = Object.getOwnPropertyNames(a).length > names.length
    return this.sameFields(a, b, withSymbols(a, names)) && (!hasUnlisted || this.deferHiddenState(a, b))
  }

  private sameFields(a: Fields, b: Fields, aKeys: readonly (string | symbol)[]): boolean {
    const bKeys = ownKeys(b)
    if (this.rules.missingIsUndefined) return this.sameDefinedFields(a, b, aKeys, bKeys)
    if (aKeys.length !== bKeys.length) return false
    for (let i = 0; i < aKeys.length; i++) {
      const key = aKeys[i]!
      if (key !== bKeys[i] && !hasEnumerable(b, key)) return false
      if (!this.compare(a[key], b[key])) return false
    }
    return true
  }

  /** Compares the fields that either side has. A missing field is `undefined`, which a matcher may accept or not. */
  private sameDefinedFields(
    a: Fields,
    b: Fields,
    aKeys: readonly PropertyKey[],
    bKeys: readonly PropertyKey[],
  ): boolean {
    return (
      aKeys.every((key) => this.compare(a[key], hasEnumerable(b, key) ? b[key] : undefined)) &&
      bKeys.every((key) => hasEnumerable(a, key) || this.compare(undefined, b[key]))
    )
  }

  private sameArrays(a: unknown[] & Fields, b: unknown[] & Fields): boolean {
    if (a.length !== b.length) return false
    if (isVastAndSparse(a)) return this.sameFields(a, b, ownKeys(a))
    if (!this.sameItems(a, b)) return false

    const aKeys = ownKeys(a)
    const bKeys = ownKeys(b)
    if (this.rules.missingIsUndefined) return this.sameDefinedFields(a, b, withoutIndices(aKeys), withoutIndices(bKeys))
    if (aKeys.length !== bKeys.length) return false
    const hasHoles = a.length > 0 && aKeys[a.length - 1] !== String(a.length - 1)
    for (let i = hasHoles ? 0 : a.length; i < aKeys.length; i++) {
      const key = aKeys[i]!
      if (isIndex(key) ? !this.rules.anyOrder && key !== bKeys[i] : !this.sameField(a, b, key)) return false
    }
    return true
  }

  private sameField(a: Fields, b: Fields, key: PropertyKey): boolean {
    return hasEnumerable(b, key) && this.compare(a[key], b[key])
  }

  /** An iterable can keep its items in private fields, where only iterating finds them. */
  private sameIteration(a: object, b: object): boolean {
    if (!isIterable(a) || !isIterable(b)) return isIterable(a) === isIterable(b)
    if (this.isInHiddenState && (isOneShot(a) || isOneShot(b)))
      return this.context.accepts(cannotTell(a, 'a getter gave them, and reading their items would use them up'))
    return this.sameSequences(this.itemsOf(a), this.itemsOf(b))
  }

  private sameSequences(left: Sequence, right: Sequence): boolean {
    if (this.rules.anyOrder || (left.complete && right.complete)) return this.sameItems(left.all(), right.all())
    for (let i = 0; ; i++) {
      if (left.reaches(i) !== right.reaches(i)) return false
      if (i >= left.items.length) return true
      if (!this.compare(left.items[i], right.items[i])) return false
    }
  }

  private sameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
    return this.rules.anyOrder ? this.sameInAnyOrder(a, b) : this.sameInOrder(a, b)
  }

  private sameInOrder(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
    if (a.length !== b.length) return false
    for (let i = 0; i < a.length; i++) if (!this.compare(a[i], b[i])) return false
    return true
  }

  private sameInAnyOrder(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
    if (a.length !== b.length) return false
    return a.length < 2 ? this.sameInOrder(a, b) : pairUp(a, b, this, 0).missing.length === 0
  }
}

interface LazyHelpers {
  hasher?: Hasher
  hiddenState?: HiddenStateComparison
  literal?: Equality
  shallow?: Equality
  /** An equality that asks matchers and testers, but applies no modifier. */
  exact?: Equality
  inside?: Map<Kind, Equality>
  sequences?: Map<object, Sequence>
  normalForms?: WeakMap<object, unknown>
  testerContext?: ThisParameterType<Tester>
}

/** An equality with no modifiers and no custom testers, in which an asymmetric matcher is equal only to itself. */
class LiteralEquality extends Equality {
  protected override isInHiddenState = true

  constructor(scope: Scope, accepts = true) {
    super({ scope: { ...scope, testers: NO_TESTERS }, accepts: () => accepts })
  }

  override get literal(): Equality {
    return this
  }

  protected override askMatcher(a: unknown, b: unknown): false | undefined {
    return isAsymmetric(a) || isAsymmetric(b) ? false : undefined
  }
}

/**
 * A literal equality that compares objects with hidden state by identity. It checks whether a getter returned the same
 * value twice, without running the getters of that value.
 */
class ShallowEquality extends LiteralEquality {
  constructor(scope: Scope) {
    super(scope, false)
  }

  protected override deferHiddenState(a: object, b: object): boolean {
    return stateReadersOfBoth(a, b) === undefined
  }
}

const withoutIndices = (keys: (string | symbol)[]): PropertyKey[] => keys.filter((key) => !isIndex(key))

/** Turns a map entry into a record. As an array, its key and value could be swapped by `ignoringOrder`. */
const asRecord = ([key, value]: Entry): Fields => ({ key, value })
