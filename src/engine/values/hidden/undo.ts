// Rolls back what a getter writes. A getter may fill a cache in a visible field, and the object would then differ from
// a fresh one only because we ran the getter.
import { isObject, nativeKind } from '../basics.js'
import { ANY } from '../code/syntax.js'
import type { Path } from '../code/trace.js'

type Property = readonly [key: string | symbol, descriptor: PropertyDescriptor | undefined]

const sameProperty = (a: PropertyDescriptor | undefined, b: PropertyDescriptor | undefined): boolean =>
  a === undefined || b === undefined
    ? a === b
    : Object.is(a.value, b.value) && a.get === b.get && a.enumerable === b.enumerable

function itemsOf(holder: object): unknown[] {
  if (Array.isArray(holder)) return Array.prototype.slice.call(holder)
  const kind = nativeKind(holder)
  try {
    if (kind === 'date') return [Date.prototype.getTime.call(holder)]
    if (kind === 'map') return [...Map.prototype.entries.call(holder)].flat()
    return kind === 'set' ? [...Set.prototype.values.call(holder)] : []
  } catch {
    // The built-in methods throw on a proxy of a Map or a Set, and on an object that only has their prototype.
    return []
  }
}

/** A shallow record of an object's properties and items, from which they can be restored. */
export class SavedLevel {
  private readonly properties: readonly Property[]
  private readonly items: readonly unknown[]

  constructor(private readonly holder: object) {
    const keys = Array.isArray(holder) || ArrayBuffer.isView(holder) ? [] : Reflect.ownKeys(holder)
    this.properties = keys.map((key) => [key, Object.getOwnPropertyDescriptor(holder, key)])
    this.items = itemsOf(holder)
  }

  /** The values that the object holds. */
  get parts(): unknown[] {
    return [...this.properties.map(([, descriptor]): unknown => descriptor?.value), ...this.items]
  }

  get hasChanged(): boolean {
    const now = new SavedLevel(this.holder)
    return !this.hasItemsOf(now) || !this.hasPropertiesOf(now)
  }

  restore(): void {
    const { holder } = this
    const now = new SavedLevel(holder)
    const saved = new Map(this.properties)
    for (const [key] of now.properties) if (!saved.has(key)) Reflect.deleteProperty(holder, key)
    for (const [key, descriptor] of saved) {
      if (descriptor && !sameProperty(descriptor, Object.getOwnPropertyDescriptor(holder, key)))
        Reflect.defineProperty(holder, key, descriptor)
    }
    if (!this.hasItemsOf(now)) this.restoreItems()
  }

  private hasItemsOf({ items }: SavedLevel): boolean {
    return items.length === this.items.length && items.every((item, at) => Object.is(item, this.items[at]))
  }

  private hasPropertiesOf({ properties }: SavedLevel): boolean {
    const isSame = ([key, descriptor]: Property, at: number): boolean =>
      key === this.properties[at]![0] && sameProperty(descriptor, this.properties[at]![1])
    return properties.length === this.properties.length && properties.every(isSame)
  }

  private restoreItems(): void {
    const { holder, items } = this
    if (Array.isArray(holder)) {
      holder.length = 0
      Object.assign(holder, items, { length: items.length })
      return
    }
    // Use the built-in methods, because a subclass's overrides may have side effects.
    if (nativeKind(holder) === 'date') return void Date.prototype.setTime.call(holder, items[0] as number)
    const isSet = nativeKind(holder) === 'set'
    ;(isSet ? Set : Map).prototype.clear.call(holder)
    if (isSet) for (const item of items) Set.prototype.add.call(holder, item)
    else for (let at = 0; at < items.length; at += 2) Map.prototype.set.call(holder, items[at], items[at + 1])
  }
}

const MAX_HOLDERS = 100

/** The objects that a path leads to. Only data properties are followed, so that no getter runs. */
export function objectsAt(value: object, path: Path): object[] {
  const partsOf = (holder: object, key: string): unknown[] =>
    (key === ANY
      ? Reflect.ownKeys(
          Array.isArray(holder)
            ? Array.prototype.slice.call(holder, 0, MAX_HOLDERS)
            : ArrayBuffer.isView(holder)
              ? {}
              : holder,
        )
      : [key]
    ).map((name): unknown => Object.getOwnPropertyDescriptor(holder, name)?.value)
  return path.reduce(
    (holders, key) =>
      holders
        .flatMap((holder) => partsOf(holder, key))
        .filter(isObject)
        .slice(0, MAX_HOLDERS),
    [value],
  )
}

/**
 * Runs `read`, and rolls back what it wrote to the objects, or to those at the paths from them. Calls `onSideEffect`
 * if a change has to stay.
 */
export function withRollback<T>(
  values: readonly object[],
  paths: readonly Path[],
  read: () => T,
  onSideEffect?: () => void,
): T {
  const holders = [...new Set(values.flatMap((value) => [value, ...paths.flatMap((path) => objectsAt(value, path))]))]
  const save = (): SavedLevel[] => holders.map((holder) => new SavedLevel(holder))
  const restore = (levels: SavedLevel[]): void => levels.forEach((level) => level.restore())
  const before = save()
  const hasChanged = (): boolean => before.some((level) => level.hasChanged)
  const result = read()
  if (!hasChanged()) return result
  // Roll back and read again. If the getter does not write a second time, it has recorded in hidden state that its
  // cache is full. It then depends on the cache, so the filled state is put back.
  const filled = save()
  restore(before)
  read()
  restore(hasChanged() ? before : filled)
  if (hasChanged()) onSideEffect?.()
  return result
}
