// Tells a write that fills an empty cache, as in `if (!this.#sum) this.#sum = …`, from one that changes the object.
import type { AnyNode } from 'acorn'
import { partsOf, type Place, type Places } from './place.js'
import { keyOf, nameOf, valueOf } from './syntax.js'

/** A write to hidden state. */
export interface Write {
  readonly place: Place
  /** `assign` is `=`, or a Map's `set`. `flag` assigns true or false. `change` is any other write, such as `+=` or `push`. */
  readonly kind: 'assign' | 'flag' | 'change'
  /** Whether the place had been read before, so that the getter may return what it overwrites. */
  readonly wasRead: boolean
  readonly canBeUndone: boolean
}

/** Gives the places that an expression was found to have. */
type PlacesOf = (node: AnyNode) => Places

function isNothing(node: AnyNode): boolean {
  if (node.type === 'Literal') return node.raw === 'null' || node.value === 'undefined'
  return nameOf(node) === 'undefined' || (node.type === 'UnaryExpression' && node.operator === 'void')
}

/** Whether the expression is `true` or `false`, which a minifier writes as `!0` and `!1`. */
export function isBoolean(node: AnyNode): boolean {
  if (node.type === 'UnaryExpression') return node.operator === '!' && node.argument.type === 'Literal'
  return node.type === 'Literal' && typeof node.value === 'boolean'
}

/** The places that must be empty for a condition to have this outcome. */
export function emptyWhen(condition: AnyNode, outcome: boolean, placesOf: PlacesOf): Places {
  const test = valueOf(condition)
  if (test.type === 'UnaryExpression') return emptyWhen(test.argument, (test.operator === '!') !== outcome, placesOf)
  if (test.type === 'LogicalExpression') {
    const [left, right] = [emptyWhen(test.left, outcome, placesOf), emptyWhen(test.right, outcome, placesOf)]
    return (test.operator === '&&') === outcome ? [...left, ...right] : left.filter((place) => right.includes(place))
  }
  if (test.type === 'BinaryExpression') {
    if (test.operator === 'in') return outcome ? [] : partsOf(placesOf(test.right), keyOf(test.left, true))
    const compared = isNothing(test.right) ? test.left : isNothing(test.left) ? test.right : undefined
    return compared && test.operator.startsWith(outcome ? '==' : '!=') ? emptyWhen(compared, false, placesOf) : []
  }
  return outcome ? [] : placesOf(test)
}

/** The places that must be empty for a value to be other than their own: `this.#sum` in `this.#sum ?? 0`. */
export function keptBy(given: AnyNode, placesOf: PlacesOf): Places {
  const value = valueOf(given)
  if (value.type === 'LogicalExpression' && value.operator !== '&&') return placesOf(value.left)
  if (value.type !== 'ConditionalExpression') return []
  const keptIn = (branch: AnyNode, outcome: boolean): Place[] =>
    emptyWhen(value.test, outcome, placesOf).filter((place) => placesOf(branch).includes(place))
  return [...keptIn(value.consequent, false), ...keptIn(value.alternate, true)]
}

/**
 * The writes of some code, without those that fill a cache. The code runs only while the `empty` places are empty, so to
 * assign to one of them, and to go on filling it, is no change. If the code sets a flag that its condition has `tested`, it
 * runs only once, and may assign to any place that it has not read: `if (this.#isStale) { this.#sum = …; this.#isStale = false }`.
 */
export function withoutFills(writes: readonly Write[], empty: Places, tested: Places = []): Write[] {
  const others = writes.filter(({ kind, place }) => kind !== 'flag' || !tested.includes(place))
  const runsOnce = others.length < writes.length
  const filled = new Set<Place>()
  return others.filter(({ kind, place, wasRead }) => {
    if (kind === 'assign' && (empty.includes(place) || (runsOnce && (!wasRead || tested.includes(place)))))
      filled.add(place)
    return ![...filled].some((cache) => place.isWithin(cache))
  })
}
