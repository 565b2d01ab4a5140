// Structural hashes of values, which let searches and unordered comparisons skip most pairs of unequal items.
import { isAsymmetric } from './asymmetric.js'
import { type Fields, ownKeys } from './basics.js'
import { stateReadersOf } from './hidden/find-readers.js'
import type { Kind, TreeNode } from './kind.js'
import { contentOf, kindOf } from './kind-of.js'
import { PLAIN } from './kinds/general.js'
import { ARRAY } from './kinds/language.js'
import { MAX_DEPTH, refuseDepth } from './misuse.js'
import type { Rules } from './rules.js'
import type { Scope } from './scope.js'
import { isVastAndSparse, Sequence, sequenceOf } from './sequence.js'

/** The wild hash. It marks a value that contains an asymmetric matcher, and so may equal a value with any hash. */
export const WILD = -1

// A hash has 30 bits, so that JavaScript engines keep it as a small integer. The lowest bit is set if the value leads
// into a cycle.
const CYCLIC = 1
const HASH_BITS = 0x3ffffffe

// Caching every object's hash costs more than it saves. Only deeply nested objects (so that cycles are detected) and
// large objects are cached.
const REMEMBER_FROM_DEPTH = 8
export const REMEMBER_FROM_WORK = 64

const float = new Float64Array(1)
const floatHalves = new Int32Array(float.buffer)

export function mix(hash: number, part: number): number {
  const mixed = Math.imul(hash ^ part, 0x9e3779b1) + 0x7f4a7c15
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) ^ (mixed >>> 13)
}

function hashText(text: string): number {
  let hash = text.length
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return mix(hash, 1)
}

export const hashKey = (key: PropertyKey): number => (typeof key === 'symbol' ? 12 : hashText(String(key)))

/** Cuts a result of `mix` down to a valid hash. */
export const asHash = (mixed: number): number => mixed & HASH_BITS

function hashNumber(number: number): number {
  if (number !== number) return 2
  float[0] = number
  return mix(mix(Object.is(number, -0) ? 3 : 4, floatHalves[0]!), floatHalves[1]!)
}

/** What hashing, pairing and searching need of an `Equality`. */
export interface Comparer {
  readonly scope: Scope
  readonly rules: Rules
  readonly hasher: Hasher
  normalise(value: unknown): unknown
  itemsOf(iterable: object): Sequence
  equals(a: unknown, b: unknown): boolean
}

/** Whether two values with different hashes are sure to be unequal. */
export const hashesDecide = ({ scope }: Comparer): boolean => scope.testers.length === 0

/**
 * Computes structural hashes. Without custom testers, equal values have the same hash unless one hash is `WILD`. Only
 * visible parts are hashed: the getters of hidden state and the iterators of unknown classes are not run.
 */
export class Hasher {
  /** Whether any value that was hashed so far contained an asymmetric matcher. */
  sawWild = false
  /** How often a value may have had content that its hash leaves out: hidden state, or the items of an iterator. */
  blindSpots = 0
  private readonly known = new Map<unknown, number>()
  private readonly identities = new Map<unknown, number>()
  private depth = 0
  protected work = 0
  /** Whether a child of the object that is being hashed is `WILD`. `cyclic` likewise collects the `CYCLIC` bit. */
  private wild = false
  private cyclic = 0

  protected readonly rules: Rules
  private readonly scope: Scope

  constructor(readonly comparer: Comparer) {
    this.rules = comparer.rules
    this.scope = comparer.scope
  }

  hash(given: unknown): number {
    if (this.rules.identityReason) return this.identity(given) & HASH_BITS
    const value = this.rules.normalise && !isAsymmetric(given) ? this.comparer.normalise(given) : given
    switch (typeof value) {
      case 'string':
        this.work += value.length >> 4
        return hashText(value) & HASH_BITS
      case 'number':
        return this.rules.tolerance === undefined ? hashNumber(value) & HASH_BITS : 2
      case 'object':
      case 'function':
        return value === null
          ? 4
          : ((this.known.size > 0 ? this.known.get(value) : undefined) ?? this.hashReference(value as Fields))
      case 'symbol':
        return this.identity(value) & HASH_BITS
      default:
        return hashText(`${value as bigint | boolean | undefined}`) & HASH_BITS
    }
  }

  /** The keys and values of a record or an array, for hashing them one by one through a mask. */
  partsOf(value: Fields): [PropertyKey, unknown][] {
    if (kindOf(value) !== PLAIN && !Array.isArray(value) && stateReadersOf(value)) this.blindSpots++
    const parts = ownKeys(value).map((key): [PropertyKey, unknown] => [key, value[key]])
    return this.rules.missingIsUndefined ? parts.filter(([, part]) => part !== undefined) : parts
  }

  /** What hidden state or iterated items add to the hash of an object's fields. Only subclasses add anything. */
  protected hashHidden(_value: Fields): number {
    this.blindSpots++
    return 0
  }

  protected identity(value: unknown): number {
    if (!this.identities.has(value)) this.identities.set(value, mix(5, this.identities.size))
    return this.identities.get(value)!
  }

  private hashReference(value: Fields): number {
    if (isAsymmetric(value)) {
      this.sawWild = true
      return WILD
    }
    if (this.depth >= MAX_DEPTH) refuseDepth()
    const { wild, cyclic, work } = this
    this.wild = false
    this.cyclic = 0
    const isDeep = this.depth >= REMEMBER_FROM_DEPTH
    if (isDeep) this.known.set(value, CYCLIC)
    this.depth++
    const content = this.hashContent(value)
    this.depth--
    const hash = this.wild ? WILD : (content & HASH_BITS) | this.cyclic
    if (isDeep || this.work - work > REMEMBER_FROM_WORK) this.known.set(value, hash)
    this.wild = wild
    this.cyclic = cyclic
    return hash
  }

  /**
   * Hashes a child of the current object. All cyclic children get the same hash, because equal cycles can be entered at
   * different points, or have different lengths. `_key` is the field or reader that leads to the child.
   */
  protected child(value: unknown, hasher: Hasher = this, _key: PropertyKey = ''): number {
    this.work++
    const hash = hasher.hash(value)
    if (hash === WILD) this.wild = true
    if ((hash & CYCLIC) === 0) return hash
    this.cyclic = CYCLIC
    return CYCLIC
  }

  private hashContent(value: Fields): number {
    const kind = kindOf(value)
    if (kind === PLAIN) return this.hashFields(value)
    // Bypassing `hashHeld` saves a stack frame per level, so that arrays nested to `MAX_DEPTH` fit on the stack.
    if (kind === ARRAY && !isVastAndSparse(value as never)) return this.hashItems(value as never, this.rules.anyOrder)
    if (kind.identityReason) return this.identity(value)
    if (kind.shape === 'tree') return hashText((value as unknown as TreeNode).textContent ?? '')
    if (kind.content) return this.hashHeld(value, kind)
    const unlisted = kind.unlistedFields ? this.hashItems(kind.unlistedFields.map((name) => value[name])) : 0
    const hidden = kind.shape !== 'record' || stateReadersOf(value) ? this.hashHidden(value) : 0
    // An instance with nothing but fields gets the hash of a plain object, which it equals if classes are ignored.
    const fields = this.hashFields(value)
    return unlisted === 0 && hidden === 0 ? fields : mix(mix(unlisted, fields), hidden)
  }

  private hashHeld(value: Fields, kind: Kind): number {
    if (kind.shape === 'scalar' || kind.shape === 'wrapper') return this.child(contentOf(value, kind))
    if (Array.isArray(value) && isVastAndSparse(value)) return 6
    const items = Array.isArray(value) ? value : sequenceOf(value, this.scope).all()
    if (kind.shape === 'bytes') return this.hashBytes(items as Uint8Array)
    if (kind.shape !== 'map' && kind.shape !== 'multimap') {
      return this.hashItems(items, kind.shape === 'set' || this.rules.anyOrder)
    }
    let hash = 7
    for (const [key, item] of items as [unknown, unknown][])
      hash = (hash + mix(mix(8, this.child(key)), this.child(item))) | 0
    return hash
  }

  private hashBytes(bytes: Uint8Array): number {
    let hash = bytes.length
    for (let i = 0; i < bytes.length; i++) hash = mix(hash, bytes[i]!)
    this.work += bytes.length
    return hash
  }

  private hashFields(record: Fields): number {
    const keys = ownKeys(record)
    let hash = 11
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i]!
      const field = record[key]
      if (field !== undefined || !this.rules.missingIsUndefined)
        hash = (hash + mix(hashKey(key), this.child(field, this, key))) | 0
    }
    return hash
  }

  protected hashItems(items: ArrayLike<unknown>, inAnyOrder = false, hasher: Hasher = this): number {
    let hash = items.length
    for (let i = 0; i < items.length; i++) {
      hash = inAnyOrder ? (hash + mix(13, this.child(items[i], hasher))) | 0 : mix(hash, this.child(items[i], hasher))
    }
    return mix(hash, 14)
  }
}
