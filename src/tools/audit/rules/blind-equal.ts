import { types } from 'node:util'
import type { ValueRule } from './rule.js'
import { classNameOf, fieldOf, prototypesOf } from './values.js'

/** The search is bounded, so that it costs less than the runner's own comparison. */
const MAX_PAIRS = 300
const MAX_ASKED = 10
/** The built-in classes whose content the runners compare. */
const SEEN =
  /^(Object|Array|Date|RegExp|Map|Set|String|Number|Boolean|Buffer|ArrayBuffer|DataView|\w+\d+(Clamped)?Array)$/
const suspects = new WeakMap<object, boolean>()

/** A quick test that spares ordinary classes the engine. Only a private name, or a `this` that is handed on, can hide state. */
function mayHideState(prototypes: readonly object[]): boolean {
  const sourceOf = (prototype: object): string => {
    const constructor = fieldOf(prototype, 'constructor')
    return typeof constructor === 'function' && !SEEN.test(constructor.name) && constructor.name !== 'Error'
      ? Function.prototype.toString.call(constructor)
      : ''
  }
  if (!suspects.has(prototypes[0]!))
    suspects.set(
      prototypes[0]!,
      prototypes.map(sourceOf).some((source) => /\.#|\bthis\s*[,)]|\[native code]|^class (Blob|URL)/.test(source)),
    )
  return suspects.get(prototypes[0]!)!
}

const hasAccessor = (holder: object): boolean =>
  Object.values(Object.getOwnPropertyDescriptors(holder)).some((one) => one.enumerable && 'get' in one)

/** The pairs of distinct instances, in the same place of two values, that may hide state. */
function* instancesIn(actual: unknown, expected: unknown): Iterable<[path: string, a: object, b: object]> {
  const pairs: [string, unknown, unknown][] = [['', actual, expected]]
  for (const [path, a, b] of pairs) {
    const [prototypes, [other]] = [prototypesOf(a), prototypesOf(b)]
    if (a === b || !prototypes[0] || !other || 'nodeType' in (a as object) || 'asymmetricMatch' in (b as object))
      continue
    const [left, right] = [a as object, b as object]
    if (prototypes[0] === other && mayHideState(prototypes) && !hasAccessor(left)) yield [path, left, right]
    else if (!types.isArrayBufferView(left)) {
      const keys = Array.isArray(left) ? Object.keys(left.slice(0, MAX_PAIRS)) : Object.keys(left)
      for (const key of keys.slice(0, MAX_PAIRS - pairs.length))
        pairs.push([
          Array.isArray(left) ? `${path}[${key}]` : `${path}.${key}`,
          fieldOf(left, key),
          fieldOf(right, key),
        ])
    }
  }
}

/** `toEqual` passed on two objects that differ in private, or whose content it cannot see, such as two Blobs. */
export const blindEqual: ValueRule = {
  name: 'blind-equal',
  checks: /^(to(Strict)?Equal|equal)$/,
  watch({ name, negated, subject, args }, host) {
    if (negated || typeof subject !== 'object') return undefined
    let asked = 0
    for (const [path, a, b] of instancesIn(subject, args[0])) {
      const found = host.hiddenDifference(a, b)
      const what = `two objects of the class ${classNameOf(a)}${path && ` at \`${path.replace(/^\./, '')}\``}`
      // Our `equal` passes on a difference only if a modifier has allowed it.
      if (found && 'differs' in found && name !== 'equal')
        return `It passed on ${what}, which differ: ${found.differs}.`
      // Inside a larger value, a weak collection or a promise is as a rule bookkeeping.
      const isIncidental = path !== '' && /^(Weak|Promise$)/.test(classNameOf(a))
      if (found && 'isUnseen' in found && !isIncidental)
        return `It cannot see what is in ${what}, so any two would pass.`
      if (++asked >= MAX_ASKED) break
    }
    return undefined
  },
  judge: ({ seen }) => ({
    saw: seen,
    fix: seen.startsWith('It passed')
      ? 'Write `expect(…).to.equal(…)`, which compares what their getters show.'
      : 'Compare what they hold, or write `toBe` for one and the same object.',
  }),
}
