// `expect-grappa/inspect`: predicates. Each export is taken from the engine, so that the operators are built only once.
import { engine } from '../startup/core.js'
import './common/import-engine-now.js'
import type { expectFactory as ExpectFactory } from '../engine/predicates/inspector.js'
import type { fromJSON as FromJSON } from '../engine/predicates/from-json.js'
import type { operator as Operator, PredicateOperator } from '../engine/predicates/operator.js'
import type { And as AndOf, Not as NotOf, Or as OrOf } from '../engine/predicates/predicate.js'
import type { RecipeName } from '../engine/predicates/recipes.js'
import type { TypeSpecifier } from '../engine/operators/built-in/types.js'
import type { Ordered } from '../engine/types/subjects.js'
import type { List } from '../engine/types/values.js'

export { predicate } from '../startup/core.js'
export type { Inspector } from '../engine/predicates/inspector-types.js'
export type { PredicateOperator } from '../engine/predicates/operator.js'
export type { Predicate } from '../engine/predicates/predicate.js'

const part = engine()
const builtIn = <Expected = unknown>(name: RecipeName): PredicateOperator<Expected> => part.builtInOperator(name)

export const And: typeof AndOf = part.And
export const Or: typeof OrOf = part.Or
export const Not: typeof NotOf = part.Not
export const operator: typeof Operator = part.operator
export const expectFactory: typeof ExpectFactory = part.expectFactory
export const expect_factory: typeof ExpectFactory = part.expectFactory
export const fromJSON: typeof FromJSON = part.fromJSON

/** Strictly and deeply equal. */
export const Equal = builtIn('Equal')
/** The negation of `Equal`. */
export const NotEqual = builtIn('NotEqual')
/** The very same value, by `Object.is`. */
export const SameAs = builtIn('SameAs')
/** The negation of `SameAs`. */
export const NotSameAs = builtIn('NotSameAs')
/** Less than: numbers, bigints or Dates. */
export const LowerThan = builtIn<Ordered>('LowerThan')
/** Less than or equal. */
export const LowerOrEqualThan = builtIn<Ordered>('LowerOrEqualThan')
/** Greater than: numbers, bigints or Dates. */
export const GreaterThan = builtIn<Ordered>('GreaterThan')
/** Greater than or equal. */
export const GreaterOrEqualThan = builtIn<Ordered>('GreaterOrEqualThan')
/** Made by exactly this class, or of the named type. */
export const TypeIs = builtIn<TypeSpecifier>('TypeIs')
/** The negation of `TypeIs`. */
export const TypeIsNot = builtIn<TypeSpecifier>('TypeIsNot')
/** An instance of the class or of a subclass, or a value of the named type. Of a list, any one will do. */
export const InstanceOf = builtIn<TypeSpecifier | readonly TypeSpecifier[]>('InstanceOf')
/** The negation of `InstanceOf`. */
export const NotInstanceOf = builtIn<TypeSpecifier | readonly TypeSpecifier[]>('NotInstanceOf')
/** A collection or string has the item; a record or map has the key. */
export const Contains = builtIn('Contains')
/** The negation of `Contains`. */
export const NotContains = builtIn('NotContains')
/** `Contains` holds for at least one of the list. */
export const ContainsAny = builtIn<List<unknown>>('ContainsAny')
/** `Contains` holds for each of the list. */
export const ContainsAll = builtIn<List<unknown>>('ContainsAll')
/** A record or map has the `[key, value]` entry. */
export const ContainsItem = builtIn<readonly [key: unknown, value: unknown]>('ContainsItem')
/** A record or map has every entry of the object. */
export const ContainsAllItem = builtIn<object>('ContainsAllItem')
/** A record or map has at least one entry of the object. */
export const ContainsAnyItem = builtIn<object>('ContainsAnyItem')
/** The value is among the values. */
export const ContainsValue = builtIn('ContainsValue')
/** Each of the list is among the values. */
export const ContainsAllValue = builtIn<List<unknown>>('ContainsAllValue')
/** At least one of the list is among the values. */
export const ContainsAnyValue = builtIn<List<unknown>>('ContainsAnyValue')
