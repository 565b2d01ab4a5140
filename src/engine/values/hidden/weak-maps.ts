// Watches the WeakMaps that hold an object's state, while a getter runs code that we cannot read. Compilers turn private
// fields into such maps, and move private methods out of the class. Only by watching can we see which fields those
// methods read, and take back what they write.
import { isObject, isPlain } from '../basics.js'
import { SavedLevel } from './undo.js'

type Store = WeakMap<object, unknown>

/* eslint-disable @typescript-eslint/unbound-method -- each is called with a map as `this` */
const PROTOTYPE = WeakMap.prototype as Store
const { has, get, set, delete: remove } = PROTOTYPE
/* eslint-enable @typescript-eslint/unbound-method */

/** How many objects are saved from each entry of a WeakMap. It keeps the cost of a getter apart from the size of a graph. */
const MAX_SAVED = 30

/** The objects in a piece of state, nearest first. An instance's fields are not followed, as it may have caches of its own. */
function objectsIn(state: unknown): object[] {
  const found = new Set(isObject(state) ? [state] : [])
  for (const holder of found) {
    const parts =
      isPlain(holder) || Array.isArray(holder)
        ? Object.keys(Array.isArray(holder) ? holder.slice(0, MAX_SAVED) : holder)
        : []
    for (const key of parts) {
      const part: unknown = Object.getOwnPropertyDescriptor(holder, key)?.value
      if (isObject(part) && found.size < MAX_SAVED) found.add(part)
    }
  }
  return [...found]
}

/**
 * Runs `read`, and then puts back the owners' entries in every WeakMap that it has used, with their content. `onRead` is
 * called with each map in which `read` has looked up an entry, and with that entry.
 */
export function watchingWeakMaps<T>(
  owners: readonly object[],
  read: () => T,
  onRead?: (map: Store, entry: unknown) => void,
): T {
  const watched = new Map<unknown, Set<Store>>(owners.map((owner) => [owner, new Set()]))
  const undos: (() => void)[] = []
  let isSaving = false
  const save = (map: Store, key: object): void => {
    const maps = watched.get(key)
    if (!maps || maps.has(map) || isSaving) return
    maps.add(map)
    isSaving = true
    const [had, entry] = [has.call(map, key), get.call(map, key)]
    for (const holder of objectsIn(entry)) {
      const level = new SavedLevel(holder)
      undos.push(() => level.restore())
      // A private field may hold an object that has private fields of its own.
      if (!watched.has(holder)) watched.set(holder, new Set())
    }
    undos.push(() => (had ? set.call(map, key, entry) : remove.call(map, key)))
    isSaving = false
  }
  // The methods are taken as they are now, so that a watch inside another passes each call on to that one.
  const before = Object.getOwnPropertyDescriptors(PROTOTYPE)
  for (const name of ['get', 'set', 'delete'] as const) {
    const method = before[name].value as typeof set
    Reflect.set(PROTOTYPE, name, function (this: Store, key: object, entry: unknown): unknown {
      save(this, key)
      if (name === 'get' && owners.includes(key) && has.call(this, key)) onRead?.(this, get.call(this, key))
      return method.call(this, key, entry)
    })
  }
  try {
    return read()
  } finally {
    Object.defineProperties(PROTOTYPE, before)
    for (const undo of undos.reverse()) undo()
  }
}
