// A getter may fill a cache in a visible field. The object would then differ from a new one, only because we looked.
import { type Fields, isObject, nativeKind } from '../basics.js'

type Property = readonly [key: string | symbol, descriptor: PropertyDescriptor | undefined]

const sameProperty = (a: PropertyDescriptor | undefined, b: PropertyDescriptor | undefined): boolean =>
  a === undefined || b === undefined
    ? a === b
    : Object.is(a.value, b.value) && a.get === b.get && a.enumerable === b.enumerable

/** One level of an object, as it is now. */
class SavedLevel {
  private readonly properties: readonly Property[]
  private readonly items: readonly unknown[]

  constructor(private readonly holder: object) {
    const keys = Array.isArray(holder) || ArrayBuffer.isView(holder) ? [] : Reflect.ownKeys(holder)
    this.properties = keys.map((key) => [key, Object.getOwnPropertyDescriptor(holder, key)])
    const kind = nativeKind(holder)
    this.items = Array.isArray(holder)
      ? Array.prototype.slice.call(holder)
      : kind === 'map'
        ? [...(holder as Map<unknown, unknown>)].flat()
        : kind === 'set'
          ? [...(holder as Set<unknown>)]
          : []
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
    const collection = holder as Map<unknown, unknown> & Set<unknown>
    collection.clear()
    if (nativeKind(holder) === 'set') for (const item of items) collection.add(item)
    else for (let at = 0; at < items.length; at += 2) collection.set(items[at], items[at + 1])
  }
}

/** Runs `read`, and then takes back what it wrote to the object, or into the named fields of it. */
export function withoutTrace<T>(value: object, names: readonly string[], read: () => T): T {
  const fields = names.map((name) => Object.getOwnPropertyDescriptor(value, name)).filter((field) => field?.enumerable)
  const holders = [value, ...fields.map((field): unknown => field!.value).filter(isObject)] as Fields[]
  const save = (): SavedLevel[] => holders.map((holder) => new SavedLevel(holder))
  const restore = (levels: SavedLevel[]): void => levels.forEach((level) => level.restore())
  const before = save()
  const hasChanged = (): boolean => before.some((level) => level.hasChanged)
  const result = read()
  if (!hasChanged()) return result
  // If it does not write again, it has noted out of sight that the cache is full, and now needs it.
  const filled = save()
  restore(before)
  read()
  restore(hasChanged() ? before : filled)
  return result
}
