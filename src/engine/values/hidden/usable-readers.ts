import { classNameOf } from '../classes.js'

/**
 * The state readers whose results may go into a hash, for each class. Equal objects must get the same hash, so a reader is
 * dropped for its whole class as soon as two objects could be equal though the reader tells them apart.
 */
export class UsableReaders {
  /** How many readers have been dropped. A hash that was made before this number rose must be made again. */
  dropped = 0
  private readonly byClass = new Map<string, Set<PropertyKey>>()
  private readonly classAt = new Map<string, string>()

  allows(value: object, key: PropertyKey): boolean {
    return this.byClass.get(classNameOf(value))?.has(key) ?? true
  }

  /**
   * The keys of the usable readers, once it is known which ones give data on this object. Two objects may count as equal
   * though a reader throws, or is unsteady, on one of them.
   */
  narrowedTo(value: object, withData: ReadonlyMap<PropertyKey, unknown>): ReadonlySet<PropertyKey> {
    const name = classNameOf(value)
    const usable = this.byClass.get(name) ?? this.byClass.set(name, new Set(withData.keys())).get(name)!
    for (const key of usable) if (!withData.has(key) && usable.delete(key)) this.dropped++
    return usable
  }

  /**
   * Where classes are ignored, objects of two classes may be equal whatever their readers give. So this drops the readers
   * of both classes, if their objects can be compared with each other: if they are noted with the same `place`.
   */
  noteClassAt(place: string, value: object): void {
    const name = classNameOf(value)
    const first = this.classAt.get(place) ?? this.classAt.set(place, name).get(place)!
    if (first === name) return
    for (const one of [first, name]) {
      this.dropped += this.byClass.get(one)?.size ?? 0
      this.byClass.set(one, new Set())
    }
  }
}
