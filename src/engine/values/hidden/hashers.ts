// Hashers that take hidden state into account. Hashing that state runs the user's getters, so it is done only where the
// visible parts do not tell items apart.
import { type Fields, isIterable, isObject, ownKeys } from '../basics.js'
import { Hasher, hashKey, mix, REMEMBER_FROM_WORK } from '../hash.js'
import { EXACT } from '../rules.js'
import { originalOf, type StateReader } from './state-reader.js'
import { addsNothing, stateReadersOf } from './find-readers.js'
import type { UsableReaders } from './usable-readers.js'
import { isData, isOneShot, runReader } from './run-reader.js'

const MAX_ITEMS_HASHED = 1000

/** A form such as `toJSON` also shows differences in the visible parts that a modifier allows, unless there are no such parts. */
const showsNothingElse = (value: Fields): boolean =>
  ownKeys(value).length === 0 && !isIterable(value) && originalOf(value) === value

/** Hashes objects with hidden state by identity. That finds items which hold the same instances, and runs no getter. */
export class IdentityHasher extends Hasher {
  protected override hashHidden(value: Fields): number {
    return this.identity(value)
  }
}

/** Hashes what state readers (getters and methods such as `toJSON`) return, one level deeper than `inner` does. */
export class HiddenStateHasher extends Hasher {
  /** How many readers have been run. The counter is shared with `inner`. */
  readonly effort: { reads: number }

  /** Without `usable`, this hasher's hashes are only guesses: they may differ for values that are equal, under a modifier or in doubt. */
  constructor(
    private readonly inner: Hasher,
    private readonly usable: UsableReaders | undefined,
  ) {
    super(inner.comparer)
    this.effort = inner instanceof HiddenStateHasher ? inner.effort : { reads: 0 }
  }

  override partsOf(value: Fields): [PropertyKey, unknown][] {
    const getters = this.readersToRun(value).filter(({ role }) => role === 'getter')
    const shown = getters.map((reader): [PropertyKey, unknown] => [reader.key, this.read(value, reader)])
    return [...super.partsOf(value), ...shown.filter(([, part]) => isData(part))]
  }

  protected override child(value: unknown, hasher: Hasher = this, key: PropertyKey = ''): number {
    this.noteClass(value, key)
    return super.child(value, hasher)
  }

  /** Two objects are only ever found equal if they are under the same key, and their visible parts hash alike. */
  noteClass(given: unknown, key: PropertyKey): void {
    if (!this.usable || !this.rules.anyClass || !isObject(given)) return
    this.usable.noteClassAt(`${String(key)} ${this.comparer.hasher.hash(given)}`, given)
  }

  protected override hashHidden(value: Fields): number {
    // Count the object as costly so that its hash is cached, because the nodes of a graph are reached many times.
    this.work += REMEMBER_FROM_WORK
    const parts = new Map<PropertyKey, number>()
    if (isIterable(value) && !isOneShot(value)) parts.set(Symbol.iterator, this.hashIterated(value))
    for (const reader of this.readersToRun(value)) {
      // Read twice, and hash only a result that is the same both times.
      const [first, second] = [this.read(value, reader), this.read(value, reader)]
      const own = isData(first) ? this.child(first, this.inner, reader.key) : undefined
      if (own !== undefined && (first === second || own === this.child(second, this.inner, reader.key)))
        parts.set(reader.key, own)
    }
    let hash = 0
    for (const key of this.usable?.narrowedTo(value, parts) ?? parts.keys())
      hash = (hash + mix(hashKey(key), parts.get(key)!)) | 0
    return hash
  }

  private hashIterated(value: Fields): number {
    const sequence = this.comparer.itemsOf(value)
    const isCut = sequence.reaches(MAX_ITEMS_HASHED)
    if (isCut && this.rules.anyOrder) return 0
    const items = Array.prototype.slice.call(sequence.items, 0, MAX_ITEMS_HASHED)
    return this.hashItems(items, this.rules.anyOrder, this.inner)
  }

  private readersToRun(value: Fields): StateReader[] {
    const readers = stateReadersOf(value)
    if (!readers) return []
    const isWanted = (reader: StateReader): boolean => {
      if (this.usable?.allows(value, reader.key) === false) return false
      if (reader.role === 'getter' && reader.surelyReadsState) return true
      const isDecisive = this.rules === EXACT || (reader === readers.all[0] && showsNothingElse(value))
      return reader.role !== 'equals' && (!this.usable || isDecisive) && !addsNothing(reader, readers, value)
    }
    return readers.all.filter(isWanted)
  }

  private read(value: Fields, reader: StateReader): unknown {
    this.effort.reads++
    return runReader(value, reader)
  }
}
