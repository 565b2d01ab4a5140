// Classes that hide state, or that a value type describes.
import { use, valueType } from 'expect-grappa'
import { nested, throwing } from './subjects.js'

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

export class Box {
  #value
  constructor(value) {
    this.#value = value
  }
  get value() {
    return this.#value
  }
}

export const boxed = (value, depth = 1) => nested(depth, (inner) => new Box(inner), value)

/** The nodes of a tree, the root first. Each shows its parent, its children and its siblings through getters. */
export function treeNodes(size, width, labelOf = (n) => n) {
  const nodes = []
  for (let n = 0; n < size; n++) nodes.push(new TreeNode(labelOf(n), nodes[Math.floor((n - 1) / width)]))
  return nodes
}

class TreeNode {
  #label
  #parent
  #previous
  #next
  #children = []
  constructor(label, parent) {
    this.#label = label
    this.#parent = parent
    this.#previous = parent && parent.#children.at(-1)
    if (this.#previous) this.#previous.#next = this
    if (parent) parent.#children.push(this)
  }
  get label() {
    return this.#label
  }
  get parent() {
    return this.#parent
  }
  get children() {
    return [...this.#children]
  }
  get next() {
    return this.#next
  }
  get previous() {
    return this.#previous
  }
}
