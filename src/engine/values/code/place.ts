// A place says where a value in a method may have come from, such as `this.#rows[0]`. Following places through the
// variables of a method shows that `const rows = this.#rows; rows.shift()` changes the object.
import type { AnyNode } from 'acorn'
import { ANY } from './syntax.js'

/** A loop such as `node = node.next` would make ever longer paths. A place at this depth also stands for all below it. */
const MAX_DEPTH = 5

/** Two places of one trace are the same object if they have the same root and path. */
export class Place {
  private readonly parts = new Map<string, Place>()
  private readonly holders = new Map<string, Place>()

  constructor(
    /** `outside` is a variable of a module or a closure. `new` is a value that the traced code has made itself. */
    readonly root: 'this' | 'outside' | 'new',
    /** The keys that lead here from the root. The key of a store begins with "#". */
    readonly path: readonly string[] = [],
    /** For a new array or object, the place of what it holds under a key. For a new function, its syntax tree. */
    readonly content: { key?: string; held?: Place; code?: AnyNode } = {},
  ) {}

  /** Whether this is a store, or something inside one. */
  get isHidden(): boolean {
    return this.root === 'this' && this.path.some((key) => key.startsWith('#'))
  }

  /** Whether this is what a function that we cannot read has given for `this`, or a part of that. It need not be state. */
  get isLookedUp(): boolean {
    return this.path[0]?.startsWith(UNKNOWN_STORE) ?? false
  }

  /** The place itself, or for a new array or object, the place of what it holds. */
  get source(): Place {
    return this.content.held ?? this
  }

  /** The place of this value's property. */
  at(key: string): Place {
    if (this.root === 'new') return [key, ANY].includes(this.content.key!) || key === ANY ? this.source : this
    if (this.path.length >= MAX_DEPTH && (this.isHidden || !key.startsWith('#'))) return this
    return this.parts.get(key) ?? this.parts.set(key, new Place(this.root, [...this.path, key])).get(key)!
  }

  /** The place of a new array or object that holds this value under the key. */
  inNew(key = ANY): Place {
    const held = this.source
    if (held.root === 'new') return held
    return held.holders.get(key) ?? held.holders.set(key, new Place('new', [], { key, held })).get(key)!
  }

  isWithin(other: Place): boolean {
    return this.root === other.root && this.root !== 'new' && other.path.every((key, at) => this.path[at] === key)
  }
}

export type Places = readonly Place[]

/** The place of every value that holds nothing of the object's, such as a sum or a literal. */
export const OTHER: Places = [new Place('new')]

export const partsOf = (places: Places, key: string): Place[] => places.map((place) => place.at(key))
export const inNew = (places: Places, key?: string): Place[] => places.map((place) => place.inNew(key))

/** The key of a store in a path. `level` tells a subclass's private field from its parent's of the same name. */
export const storeKey = (name: string, level: number): string => `#${level} ${name}`

/** The level of a WeakMap that none of the object's constructors has set up. */
export const NO_CLASS = -1

/** Begins the key of whatever a function that we cannot read may look up for `this`. */
export const UNKNOWN_STORE = '#? '
