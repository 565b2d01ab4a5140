import { isAsymmetric } from './asymmetric.js'
import { type Fields, ownKeys } from './basics.js'
import type { Comparer } from './comparer.js'
import { facesOf, PASSED_OVER, readFace } from './hidden/faces.js'
import type { Kind, TreeNode } from './kind.js'
import { contentOf, kindOf } from './kind-of.js'
import { PLAIN } from './kinds/general.js'
import { type Rules, EXACT } from './rules.js'
import { MAX_DEPTH, refuseDepth } from './misuse.js'
import type { Scope } from './scope.js'
import { isVastAndSparse, sequenceOf } from './sequence.js'

/** In place of a hash: the value holds an asymmetric matcher, so it may equal values of any hash. */
export const WILD = -1

// A hash is 30 bits, to stay a small integer. The lowest says that the value leads into a cycle.
const CYCLIC = 1
const HASH_BITS = 0x3ffffffe

// A table of every object costs more than it saves. Only what is deep, where cycles show, or large is remembered.
const REMEMBER_FROM_DEPTH = 8
const REMEMBER_FROM_WORK = 64

const float = new Float64Array(1)
const floatHalves = new Int32Array(float.buffer)

function mix(hash: number, part: number): number {
  const mixed = Math.imul(hash ^ part, 0x9e3779b1) + 0x7f4a7c15
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) ^ (mixed >>> 13)
}

function hashText(text: string): number {
  let hash = text.length
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return mix(hash, 1)
}

function hashNumber(number: number): number {
  if (number !== number) return 2
  float[0] = number
  return mix(mix(Object.is(number, -0) ? 3 : 4, floatHalves[0]!), floatHalves[1]!)
}

/** Structural hashes: without custom testers, equal values have the same hash unless one of them is `WILD`. */
export class Hasher {
  /** Whether any value so far held an asymmetric matcher. */
  sawWild = false
  /** Whether any hash rests on a getter or the like, which may give something else the next time. */
  sawFaces = false
  private isInFace = false
  private readonly known = new Map<unknown, number>()
  private readonly identities = new Map<unknown, number>()
  private depth = 0
  private work = 0
  /** About the children of the object that is being hashed. */
  private wild = false
  private cyclic = 0

  private readonly rules: Rules
  private readonly scope: Scope

  constructor(private readonly comparer: Pick<Comparer, 'rules' | 'scope' | 'normalise'>) {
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

  private identity(value: unknown): number {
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

  /** All cyclic children hash alike: equal cycles can be entered at different points, or have different periods. */
  private child(value: unknown): number {
    this.work++
    const hash = this.hash(value)
    if (hash === WILD) this.wild = true
    if ((hash & CYCLIC) === 0) return hash
    this.cyclic = CYCLIC
    return CYCLIC
  }

  private hashContent(value: Fields): number {
    const kind = kindOf(value)
    if (kind === PLAIN) return this.hashFields(value)
    if (kind.identityReason) return this.identity(value)
    if (kind.shape === 'tree') return hashText((value as unknown as TreeNode).textContent ?? '')
    if (kind.content) return this.hashHeld(value, kind)
    // Iterating could use the value up, and its fields may be caches.
    if (kind.shape !== 'record') return 10
    const unlisted = this.hashItems(kind.unlistedFields?.map((name) => value[name]) ?? [])
    return mix(mix(unlisted, this.hashFields(value)), this.hashFaces(value))
  }

  private hashHeld(value: Fields, kind: Kind): number {
    if (kind.shape === 'scalar' || kind.shape === 'wrapper') return this.child(contentOf(value, kind))
    if (Array.isArray(value) && isVastAndSparse(value)) return 6
    const items = Array.isArray(value) ? value : sequenceOf(value, this.scope).all()
    if (kind.shape !== 'map' && kind.shape !== 'multimap') {
      return this.hashItems(items, kind.shape === 'set' || this.rules.anyOrder)
    }
    let hash = 7
    for (const [key, item] of items as [unknown, unknown][])
      hash = (hash + mix(mix(8, this.child(key)), this.child(item))) | 0
    return hash
  }

  /** One level deep: a getter may make a new object with getters of its own each time. */
  private hashFaces(value: Fields): number {
    const faces = this.isInFace ? undefined : facesOf(value)
    if (!faces) return 0
    let hash = 9
    this.isInFace = true
    for (const face of this.rules === EXACT ? [...faces.getters, ...faces.forms] : faces.getters) {
      const [first, second] = [0, 1].map(() => readFace(value, face, faces))
      const own = first === PASSED_OVER ? undefined : this.child(first)
      if (own !== undefined && own === this.child(second)) hash = mix(hash, own)
      this.sawFaces = true
    }
    this.isInFace = false
    return hash
  }

  private hashFields(record: Fields): number {
    const keys = ownKeys(record)
    let hash = 11
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i]!
      hash = (hash + mix(typeof key === 'string' ? hashText(key) : 12, this.child(record[key]))) | 0
    }
    return hash
  }

  private hashItems(items: ArrayLike<unknown>, inAnyOrder = false): number {
    let hash = items.length
    for (let i = 0; i < items.length; i++) {
      hash = inAnyOrder ? (hash + mix(13, this.child(items[i]))) | 0 : mix(hash, this.child(items[i]))
    }
    return mix(hash, 14)
  }
}
