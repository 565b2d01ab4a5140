// Classes that hide state, or that a value type describes.
import { use, valueType } from 'expect-grappa'
import { throwing } from './subjects.js'

export class Rank {
  constructor(n) {
    this.n = n
  }
}

export class Unruly {
  constructor(fault) {
    this.fault = fault
  }
}

use(
  valueType({
    name: 'Rank',
    test: (value) => value instanceof Rank,
    content: ({ n }) => [n],
    compare: (a, b) => (a.n === 'big' ? 1n : a.n - b.n),
  }),
  valueType({
    name: 'Unruly',
    test: (value) => value instanceof Unruly,
    content: ({ fault }) => (fault ? throwing(fault)() : 1),
    show: () => 'unruly',
  }),
)

export class Registry {
  #map
  constructor(entries) {
    this.#map = new Map(Object.entries(entries))
  }
  has(key) {
    return this.#map.has(key)
  }
  get(key) {
    return this.#map.get(key)
  }
  keys() {
    return this.#map.keys()
  }
}

/** A class whose instances keep a value in a private field, with these ways to show it. */
export function hiding(describe) {
  const secrets = new WeakMap()
  class Hidden {
    constructor(value) {
      secrets.set(this, value)
    }
  }
  Object.defineProperties(
    Hidden.prototype,
    Object.getOwnPropertyDescriptors(describe((self) => secrets.get(self), secrets)),
  )
  return (value) => new Hidden(value)
}

export const byGetter = hiding((read, secrets) => ({
  get value() {
    return read(this)
  },
  get self() {
    return this
  },
  get _cache() {
    return read(this)
  },
  set: function (value) {
    secrets.set(this, value)
  },
}))

export const endless = hiding((read) => ({
  get next() {
    return endless(read(this))
  },
}))

export const faceless = hiding(() => ({}))

export class Bag {
  #items
  constructor(...items) {
    this.#items = items
  }
  [Symbol.iterator]() {
    return this.#items.values()
  }
  add(item) {
    this.#items.push(item)
  }
}
