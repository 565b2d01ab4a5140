// `{ id: 7, at: expect.any(Date) }` can equal values of any hash, but only those whose `id` is 7. A mask says which parts
// of such a value are certain, so that other values can be hashed by the same parts.
import { isAsymmetric, objectContainingFields } from './asymmetric.js'
import { type Fields, isObject, isPlain, isReference, ownKeys } from './basics.js'
import { asHash, type Hasher, hashKey, mix, WILD } from './hash.js'
import { kindOf } from './kind-of.js'
import { peek } from './reflection.js'

export interface HashMask {
  /** The same for masks that are the same. */
  readonly id: string
  /** Whether only `parts` count. If not, all other parts count too, and whole. */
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

/** A runner compares the fields of `objectContaining` by its own rules, so only their simple values are relied on. */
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

/** A value that meets the matchers has, most likely, the hash of the value that the mask was made from. */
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
