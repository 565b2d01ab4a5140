import { raise } from '../../built-in/calls.js'
import { contain, oneOf } from '../../built-in/contain.js'
import { equal } from '../../built-in/equal.js'
import { anyKeys, keys, onlyKeys } from '../../built-in/keys.js'
import { byLength, length } from '../../built-in/length.js'
import { includeMembers, members } from '../../built-in/members.js'
import { path, pathCheck } from '../../built-in/path.js'
import { implement, properties, property } from '../../built-in/properties.js'
import { empty } from '../../built-in/states.js'
import { subset } from '../../built-in/subset.js'
import { type } from '../../built-in/types.js'
import type { Modifier } from '../../modifier.js'
import type { Operator } from '../../operator.js'
import { stepToProperty } from '../../step-into.js'
import { orderedMembers } from '../ordered.js'
import {
  chaiContain,
  chaiEmpty,
  chaiImplement,
  chaiKeys,
  chaiLength,
  chaiMembers,
  chaiRaise,
  chaiSubset,
  chaiType,
  orNoMembers,
} from './checks.js'

type Changes = Map<Operator, Partial<Operator>>

/** What `strictly` changes in each operator, with or without `deep`. An empty entry only gets the comparison rule. */
const CHANGES: Changes = new Map<Operator, Partial<Operator>>([
  ...[equal, oneOf, property, properties].map((operator) => [operator, {}] as const),
  [members, { check: orNoMembers(members, 'exactly') }],
  [includeMembers, { check: orNoMembers(includeMembers, 'at least') }],
  [orderedMembers, { check: orNoMembers(orderedMembers, 'in order') }],
  [contain, { check: chaiContain }],
  [empty, { check: chaiEmpty }],
  [implement, { check: chaiImplement }],
  [keys, { check: chaiKeys('each') }],
  [anyKeys, { check: chaiKeys('any') }],
  [onlyKeys, { check: chaiKeys('only') }],
  [length, byLength(chaiLength)],
  [path, { check: pathCheck(stepToProperty) }],
  [raise, { check: chaiRaise }],
  [subset, { check: chaiSubset }],
  [type, { check: chaiType }],
])

const CHANGES_WITHOUT_DEEP: Changes = new Map([
  [members, { check: chaiMembers('exactly') }],
  [includeMembers, { check: chaiMembers('at least') }],
  [orderedMembers, { check: chaiMembers('in order') }],
])

/**
 * What `strictly` changes in every operator. It has only one reading, so there are no doubts. chai accepts other
 * arguments than we do, so there is no validation, and chai does not unwrap value types.
 */
const ALWAYS: Partial<Operator> = { doubts: undefined, validate: undefined, unwrapsSubject: false, hasOneReading: true }

/**
 * Makes the next word follow chai's narrower rules, which are listed below. The `migrate` command writes it, and new
 * tests rarely need it. It has nothing to do with strict mode.
 *
 * - Values are compared with `===`, unless `deep` follows.
 * - `length` reads only a `length` property, or the `size` of a Map or a Set.
 * - `keys` looks at the keys of a Map or a Set, and at the enumerable keys of anything else.
 * - `contain` looks only at the properties of an object, and only at the values of a Map.
 * - `subset` does not accept a Map, and `empty` does not accept `null`, `false` or a number.
 * - `instanceOf` uses the `instanceof` operator, and a type name is the one that `Object.prototype.toString` gives.
 * - `implement` on a class does not count static methods.
 * - `throw` ignores an argument that is `undefined` or `null`.
 * @example
 * expect([Math]).to.strictly.contain(Math).and.not.strictly.equal([Math])
 */
export const strictly: Modifier<'deep' | undefined> = {
  word: 'strictly',
  fillers: ['deep'],
  appliesTo: (operator) => CHANGES.has(operator),
  contradicts: (other) => other.variant === undefined,
  wrap: (operator, deep) => ({
    ...operator,
    ...ALWAYS,
    ...CHANGES.get(operator),
    ...(!deep && CHANGES_WITHOUT_DEEP.get(operator)),
  }),
  rules: (deep) => (deep ? {} : { identityReason: '`strictly` compares by ===' }),
}
