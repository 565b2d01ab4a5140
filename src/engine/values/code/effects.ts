// Records what traced code reads and writes, and decides what a call may do when its code cannot be read.
import type { Write } from './caches.js'
import { changes, onlyReads, returnsCopy, returnsPart, takes } from './calls.js'
import { inNew, NO_CLASS, OTHER, type Place, type Places, partsOf, storeKey, UNKNOWN_STORE } from './place.js'
import { ANY } from './syntax.js'

/** Whether the receiver of a call is a built-in class such as `Object`, whose functions work on their first argument. */
export const isNamespace = (receivers: Places): boolean =>
  receivers.some(({ root, path }) => root === 'outside' && /^(Object|Reflect|JSON|Array)$/.test(path.join()))

/** What traced code may do besides reading, and besides writing to hidden state. */
export class Findings {
  /** The paths of the visible objects that may be written to. */
  readonly written: (readonly string[])[] = []
  /** The unknown methods that are called on visible fields. Their code can be found once there is an object. */
  readonly fieldCalls: [path: readonly string[], name: string][] = []
  /** The names of the unknown functions that are given hidden state, or are methods of it. */
  readonly unknownCalls: string[] = []
  /** The keys of the stores that are written, if only to fill a cache. */
  readonly caches: string[] = []
  /** Whether any function is called whose name does not say that it only reads. */
  callsUnknown = false
  /** Whether `this` is used at all. */
  usesThis = false
  /** Whether an item is taken from a list or an iterator that the code has not made itself. */
  takesItems = false
  /** Whether hidden state is written, if only to fill a cache. */
  isLazy = false
  /** Whether a variable outside the member, or its value, may be changed. */
  writesOutside = false
  /** Whether `this` is given to a function whose code we cannot read, which may keep state for the object. */
  handsOutThis = false
  /** Whether a compiled private method or accessor is used. Its code is outside the class, and cannot be read. */
  callsPrivate = false
  /** Whether code that we cannot read may get at a WeakMap that holds the object's state. */
  needsWatching = false
}

export class Effects {
  readonly found = new Findings()
  /** The places below `this` that are read, in order. */
  readonly reads: Place[] = []
  /** The writes to hidden state, without those that only fill a cache. */
  writes: Write[] = []
  /** The name of a function that may change hidden state in a way that we could not take back. */
  dangerousCall: string | undefined

  constructor(
    private readonly self: Place,
    private readonly hasPrivateFields: boolean,
  ) {}

  read(place: Place): Place {
    if (place.root === 'this' && place !== this.self) this.reads.push(place)
    return place
  }

  /** Reads a property. If its holder was read last, it was read only for this property, and does not count itself. */
  readPart(holder: Place, key: string): Place {
    if (this.reads.at(-1) === holder) this.reads.pop()
    return this.read(holder.at(key))
  }

  /** Runs `follow`, and gives the places that it has read. */
  readsIn(follow: () => unknown): Places {
    const start = this.reads.length
    follow()
    return this.reads.slice(start)
  }

  /** Runs `follow`, and keeps only those of its writes that `remaining` gives back. */
  excusing(follow: () => Places, remaining: (writes: readonly Write[]) => Write[]): Places {
    const start = this.writes.length
    const places = follow()
    const writes = this.writes.splice(start)
    if (writes.length > 0) this.writes.push(...remaining(writes))
    return places
  }

  /** `isEntry` says that the code itself calls a WeakMap's `set` or `delete`, which can be taken back. */
  write(holder: Place, key: string, kind: Write['kind'], isEntry = false): void {
    if (holder.root === 'new') return
    const place = holder.at(key)
    if (holder.root === 'outside') this.found.writesOutside = true
    else if (!place.isHidden) this.found.written.push(holder.path)
    // What a helper has looked up, or a WeakMap that no constructor has set up, is as a rule a cache.
    else if (place.isLookedUp || place.path[0]!.startsWith(storeKey('', NO_CLASS))) this.found.needsWatching = true
    else {
      this.found.isLazy = true
      this.found.caches.push(place.path[0]!)
      const canBeUndone = isEntry && !this.hasPrivateFields
      this.found.needsWatching ||= canBeUndone
      this.writes.push({ place, kind, canBeUndone, wasRead: this.reads.some((read) => read.isWithin(place)) })
    }
  }

  callPrivate(): Places {
    this.found.callsPrivate = this.found.needsWatching = true
    this.found.written.push([ANY])
    this.read(this.self.at(UNKNOWN_STORE))
    return OTHER
  }

  /** A call of a function that is known only by its name. `receivers` are the places of the object before the dot. */
  call(name: string, receivers: Places, args: readonly Places[]): Places {
    const isStatic = isNamespace(receivers)
    const objects = isStatic ? (args[0] ?? []) : receivers
    this.found.takesItems ||= takes(name) && objects.some(({ root }) => root !== 'new')
    if (takes(name) && objects.some(({ isLookedUp }) => isLookedUp)) this.dangerousCall ??= name
    if (changes(name)) {
      for (const object of objects) this.write(object, ANY, /^(set|add)$/.test(name) ? 'assign' : 'change')
      return [...OTHER, ...(takes(name) ? partsOf(objects, ANY) : objects)]
    }
    const given = args.flat()
    if (objects.includes(this.self)) this.read(this.self.at(ANY))
    if (!onlyReads(name)) this.callUnknown(name, objects, given)
    if (
      args
        .slice(isStatic ? 1 : 0)
        .flat()
        .some(({ source }) => source === this.self)
    )
      return [this.handOut(name)]
    const inputs = [...objects, ...given].filter(({ root }) => root !== 'outside')
    const copy = inNew(partsOf(inputs, ANY))
    if (inputs.length === 1 && returnsCopy(name)) return copy
    return [...OTHER, ...(returnsPart(name) ? partsOf(objects, ANY) : copy)]
  }

  private handOut(name: string): Place {
    this.found.handsOutThis = this.found.needsWatching = true
    this.found.written.push([])
    return this.read(this.self.at(UNKNOWN_STORE + name))
  }

  /**
   * What an unknown function does to visible fields, or to the entries of WeakMaps, can be taken back. Whether that goes for
   * the value of a private field depends on the value. Given the object itself, the function could set a private field
   * through a method, so only a compiler's helper, whose name begins with "_", is trusted with that.
   */
  private callUnknown(name: string, objects: Places, given: Places): void {
    const { found } = this
    const isCompilers = name.startsWith('_')
    // The counters of a coverage tool are reached through a function.
    found.callsUnknown ||= !name.startsWith('cov_') && !isCompilers
    for (const object of objects) {
      if (object.root === 'outside') found.writesOutside = true
      if (object.root !== 'this' || object === this.self) continue
      if (takes(name) || (name === '' && object.isHidden)) this.dangerousCall ??= name
      if (object.isHidden && !object.isLookedUp) found.unknownCalls.push(name)
      else found.fieldCalls.push([object.path, name])
    }
    for (const { source } of [...given, ...objects]) {
      if (source.root !== 'this') continue
      if (source !== this.self && !source.isHidden) found.written.push(source.path.includes(ANY) ? [] : source.path)
      else if (!this.hasPrivateFields || isCompilers) found.needsWatching = true
      else if (source === this.self) this.dangerousCall ??= name
      else if (!source.isLookedUp) found.unknownCalls.push(name)
    }
  }
}
