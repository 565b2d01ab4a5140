// A value that contains an asymmetric matcher has no usable hash. Yet `{ id: 7, at: expect.any(Date) }` can only equal
// values whose `id` is 7. A mask selects the matcher-free parts of such a value, so that the value and its candidates
// can all be hashed by those parts.
import { isAsymmetric, objectContainingFields } from './asymmetric.js'
import { type Fields, isObject, isPlain, isReference, ownKeys } from './basics.js'
import { asHash, type Hasher, hashKey, mix, WILD } from './hash.js'
import { kindOf } from './kind-of.js'
import { peek } from './reflection.js'

export interface HashMask {
  /** A text that is the same for equal masks, for use as a map key. */
  readonly id: string
  /** If true, only the keys in `parts` are hashed. If false, every other key is hashed too, with its whole value. */
  readonly isPartial: boolean
  readonly parts: ReadonlyMap<PropertyKey, HashMask>
}

export const EVERYTHING: HashMask = { id: '=', isPartial: false, parts: new Map() }
export const NOTHING: HashMask = { id: '*', isPartial: true, parts: new Map() }

const MAX_LEVELS = 6

function maskWith(isPartial: boolean, parts: [PropertyKey, HashMask][]): HashMask {
  const kept = parts.filter(([, mask]) => mask !== (isPartial ? NOTHING : EVERYTHING))
  if (kept.length === 0) return NOTHING
  const ids = kept.map(([key, { id }]) => `${String(key)}:${id}`).sort()
  return { id: `${isPartial ? '+' : '-'}{${ids.join()}}`, isPartial, parts: new Map(kept) }
}

/**
 * The mask for an asymmetric matcher, or for a part of the sample that `objectContaining` was given. The runner
 * compares the sample by its own rules, so the mask relies only on the primitives and scalars in it.
 */
function maskOfSample(sample: unknown, hasher: Hasher, level: number): HashMask {
  if (!isReference(sample) || kindOf(sample).shape === 'scalar') return EVERYTHING
  const fields = objectContainingFields(sample) ?? sample
  const isOpen = Array.isArray(fields) ? !hasher.comparer.rules.anyOrder : isPlain(fields) && !isAsymmetric(fields)
  if (!isOpen || level > MAX_LEVELS) return NOTHING
  return maskWith(
    true,
    ownKeys(fields).map((key) => [key, maskOfSample(fields[key], hasher, level + 1)]),
  )
}

export function maskOf(value: unknown, hasher: Hasher, level = 0): HashMask {
  if (isAsymmetric(value)) return maskOfSample(value, hasher, level)
  if (hasher.hash(value) !== WILD) return EVERYTHING
  const hasKeys = Array.isArray(value) ? !hasher.comparer.rules.anyOrder : kindOf(value).shape === 'record'
  if (!hasKeys || level > MAX_LEVELS) return NOTHING
  return maskWith(
    false,
    hasher.partsOf(value as Fields).map(([key, part]) => [key, maskOf(part, hasher, level + 1)]),
  )
}

/**
 * Hashes the parts of a value that the mask selects. A value that equals the one that the mask was made from most
 * likely gets the same hash as that one.
 */
export function hashThrough(mask: HashMask, value: unknown, hasher: Hasher): number {
  if (mask === EVERYTHING) return hasher.hash(value)
  if (mask === NOTHING || !isObject(value)) return 0
  const holder = objectContainingFields(value) ?? value
  const parts = mask.isPartial
    ? Array.from(mask.parts.keys(), (key) => [key, peek(holder, key)] as const)
    : hasher.partsOf(holder)
  let hash = 0
  for (const [key, part] of parts) {
    const own = hashThrough(mask.parts.get(key) ?? EVERYTHING, part, hasher)
    if (own === WILD) return WILD
    hash = (hash + mix(hashKey(key), own)) | 0
  }
  return asHash(hash)
}
