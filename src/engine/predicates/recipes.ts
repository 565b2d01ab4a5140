// The built-in predicate operators. Each has a recipe, which expresses it as steps of the chain operators.
import { assessSteps } from '../chain/condition.js'
import { above, below, least, most } from '../operators/built-in/compare.js'
import { anyOf, anyValues, contain, value } from '../operators/built-in/contain.js'
import { be, equal } from '../operators/built-in/equal.js'
import { anyKeys, key, keys } from '../operators/built-in/keys.js'
import { all, any } from '../operators/built-in/satisfy.js'
import { type } from '../operators/built-in/types.js'
import type { Operator } from '../operators/operator.js'
import { describe, show } from '../report/show.js'
import { type Step, stepOf } from '../steps/position.js'
import { type Fields, nativeKind, ownKeys } from '../values/basics.js'
import { isConstructor } from '../values/classes.js'
import { isMapLike, isRecord } from '../values/containers.js'
import { type Criterion, withCriterion } from '../values/criteria.js'
import { typeTestFor } from '../values/type-names.js'
import { exactType } from './exact-type.js'
import type { Recipe } from './node.js'

/** What an operator requires of its expected value. The constraint is checked when the predicate is made. */
type Constraint = readonly [description: string, fits: (expected: unknown) => boolean]
type Steps = Recipe['steps']

const listOf = (expected: unknown): unknown[] => [...(expected as Iterable<unknown>)]
const entriesOf = (expected: unknown): [unknown, unknown][] =>
  nativeKind(expected) === 'map'
    ? [...(expected as Map<unknown, unknown>)]
    : ownKeys(expected as object).map((name) => [name, (expected as Fields)[name]])

const isType = (given: unknown): boolean => isConstructor(given) || (typeof given === 'string' && !!typeTestFor(given))

const CLASS: Constraint = ['a class or a type name', isType]
const TYPE: Constraint = [
  'a class or a type name, or a list of them',
  (given) => (Array.isArray(given) ? given.length > 0 && given.every(isType) : isType(given)),
]
const LIST: Constraint = [
  'an array or a Set that is not empty',
  (given) => /^(array|set)$/.test(nativeKind(given)) && listOf(given).length > 0,
]
const PAIR: Constraint = ['a [key, value] pair', (given) => Array.isArray(given) && given.length === 2]
const ENTRIES: Constraint = [
  'an object or a Map that is not empty',
  (given) => /^(plain|map)$/.test(nativeKind(given)) && entriesOf(given).length > 0,
]

const isKeyed = (subject: unknown): boolean => isMapLike(subject) || isRecord(subject)

const one =
  (operator: Operator, negated = false): Steps =>
  (expected) => [stepOf(operator, [expected], negated)]
const oneOrSeveral =
  (operator: Operator, negated = false): Steps =>
  (expected) => [stepOf(operator, [expected].flat(), negated)]
const spread =
  (operator: Operator): Steps =>
  (expected) => [stepOf(operator, listOf(expected))]
const asList =
  (operator: Operator): Steps =>
  (expected) => [stepOf(operator, [listOf(expected)])]
const keysOrItems =
  (forKeys: Steps, forItems: Steps): Steps =>
  (expected, subject) =>
    (isKeyed(subject) ? forKeys : forItems)(expected, subject)

const entrySteps = ([name, item]: [unknown, unknown]): Step[] => [stepOf(key, [name]), stepOf(equal, [item])]

function entryClause(entry: [unknown, unknown]): object {
  const criterion: Criterion = {
    finished: true,
    words: () => `${show(entry[0], 40)}: ${show(entry[1], 40)}`,
    assess: (subject, context) => assessSteps(entrySteps(entry), subject, context),
  }
  return withCriterion({}, criterion)
}

const byEntry =
  (operator: Operator): Steps =>
  (expected) => [stepOf(operator, entriesOf(expected).map(entryClause))]

const DEFINITIONS = {
  Equal: [one(equal)],
  NotEqual: [one(equal, true)],
  SameAs: [one(be)],
  NotSameAs: [one(be, true)],
  LowerThan: [one(below)],
  LowerOrEqualThan: [one(most)],
  GreaterThan: [one(above)],
  GreaterOrEqualThan: [one(least)],
  TypeIs: [one(exactType), CLASS],
  TypeIsNot: [one(exactType, true), CLASS],
  InstanceOf: [oneOrSeveral(type), TYPE],
  NotInstanceOf: [oneOrSeveral(type, true), TYPE],
  Contains: [keysOrItems(one(key), one(contain))],
  NotContains: [keysOrItems(one(key, true), one(contain, true))],
  ContainsAny: [keysOrItems(asList(anyKeys), spread(anyOf)), LIST],
  ContainsAll: [keysOrItems(asList(keys), spread(contain)), LIST],
  ContainsItem: [(expected) => entrySteps(expected as [unknown, unknown]), PAIR],
  ContainsAllItem: [byEntry(all), ENTRIES],
  ContainsAnyItem: [byEntry(any), ENTRIES],
  ContainsValue: [one(value)],
  ContainsAllValue: [spread(value), LIST],
  ContainsAnyValue: [spread(anyValues), LIST],
  // Only inspectors use these three. On a list they look for an index, whereas `Contains` looks for an item.
  HasKey: [one(key)],
  HasKeys: [asList(keys), LIST],
  HasAnyKey: [asList(anyKeys), LIST],
} satisfies Record<string, [Steps, Constraint?]>

export type RecipeName = keyof typeof DEFINITIONS

export function isRecipeName(name: string): name is RecipeName {
  return Object.hasOwn(DEFINITIONS, name)
}

export function recipe(name: RecipeName): Recipe {
  const [steps, constraint] = DEFINITIONS[name] as [Steps, Constraint?]
  const validate = (expected: unknown): void => {
    if (constraint && !constraint[1](expected))
      throw new TypeError(`${name} needs ${constraint[0]}, but got ${describe(expected)}.`)
  }
  return { name, steps, validate }
}

/** Whether the operator only tests a value's class, and so never calls its expected value. */
export function takesClass(name: RecipeName): boolean {
  const [, constraint] = DEFINITIONS[name] as [Steps, Constraint?]
  return constraint === CLASS || constraint === TYPE
}
