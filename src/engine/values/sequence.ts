// Reads the items of collections and iterators, so that every step of a chain sees the same items.
import { settings } from '../../base/settings.js'
import { nativeKind } from './basics.js'
import { contentOf, kindOf, copiedContents } from './kind-of.js'
import { refuse } from './misuse.js'
import type { Scope } from './scope.js'

const lastRead = new WeakMap<object, Sequence>()

function refuseLength(what: string): never {
  refuse(`${what} has more items than the limit of ${settings.maxItems} (maxItems)`, {
    fix: 'Take a finite part of it first, or raise the limit with configure({ maxItems }).',
  })
}

/** The items of a collection. An iterator is read only as far as needed, and its items are kept. */
export class Sequence {
  constructor(
    /** The items read so far. */
    readonly items: ArrayLike<unknown>,
    private rest?: Iterator<unknown>,
  ) {}

  get complete(): boolean {
    return this.rest === undefined
  }

  /** Reads up to this index, and returns whether there is an item there. If so, `items` then includes it. */
  reaches(index: number): boolean {
    while (this.rest !== undefined && index >= this.items.length) {
      const next = this.rest.next()
      if (next.done) this.rest = undefined
      else if ((this.items as unknown[]).push(next.value) > settings.maxItems) refuseLength('the iterator')
    }
    return index < this.items.length
  }

  all(): ArrayLike<unknown> {
    this.reaches(Infinity)
    return this.items
  }
}

/**
 * Whether an array is longer than `maxItems` and, judging by a few samples, has holes. `new Array(2 ** 32 - 1)` takes
 * no memory, but would take minutes to walk.
 */
export function isVastAndSparse(array: readonly unknown[]): boolean {
  if (array.length <= settings.maxItems) return false
  for (let part = 1; part < 8; part++) if (!(Math.floor((array.length * part) / 8) in array)) return true
  return false
}

/** The items of a collection, or the entries of a map. */
export function sequenceOf(value: object, scope: Scope): Sequence {
  const own = Array.isArray(value) ? undefined : kindOf(value)
  const isHeld = own !== undefined && own.shape !== 'scalar' && (own.content !== undefined || copiedContents.has(value))
  const collection = (isHeld ? contentOf(value, own) : value) as Iterable<unknown> & object
  if (Array.isArray(collection)) {
    if (collection.length > settings.maxItems && isVastAndSparse(collection)) refuseLength('the sparse array')
    return new Sequence(collection)
  }
  const kind = nativeKind(collection)
  if (kind === 'typedarray') return new Sequence(collection as Uint8Array)
  if (kind === 'set' || kind === 'map') return new Sequence([...collection])

  // The cache is keyed by iterator. A one-shot iterable, such as a generator, returns the same iterator again and so
  // finds its items. Any other iterable is read afresh.
  const iterator = collection[Symbol.iterator]()
  const sequences = (scope.sequences ??= new WeakMap()) as WeakMap<object, Sequence>
  let sequence = sequences.get(iterator)
  if (!sequence) sequences.set(iterator, (sequence = new Sequence([], iterator)))
  lastRead.set(collection, sequence)
  return sequence
}

/** The items that were last read from this iterable, so that a report can show them without reading more. */
export function alreadyRead(collection: object): Sequence | undefined {
  return lastRead.get(collection)
}

/** An array without the `undefined` items and holes at its end. Any other value is returned as it is. */
export function withoutTrailingUndefined<T>(value: T): T {
  if (!Array.isArray(value) || value.length === 0 || value[value.length - 1] !== undefined || isVastAndSparse(value))
    return value
  const items: unknown[] = Array.from(value)
  return items.slice(0, items.findLastIndex((item) => item !== undefined) + 1) as T
}
