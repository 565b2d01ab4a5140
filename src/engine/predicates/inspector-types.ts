// The types of the inspectors that `expectFactory` makes. A builder is a method, such as `equalTo`, that makes a
// predicate about one property.
import type { TypeSpecifier } from '../operators/built-in/types.js'
import type { SnakeCase } from '../types/plugins.js'
import type { Ordered } from '../types/subjects.js'
import type { AnyFunction, Expected, List, Uninferred } from '../types/values.js'
import type { AsymmetricMatcher } from '../values/asymmetric.js'
import type { PredicateOperator } from './operator.js'
import type { Predicate } from './predicate.js'

// In these types, T is the whole value that a predicate is called with, and V the property's value.

/**
 * A builder that takes an `Argument`, or else a `Loose` argument and a getter that picks what to test in the property.
 */
interface Builder<T, V, Argument, Loose = unknown> {
  (expected: Argument): Predicate<T>
  (expected: Loose, getter: (value: V) => unknown): Predicate<T>
}

interface Comparing<T, V> {
  (expected: Expected<V> | null | undefined): Predicate<T>
  <G>(expected: Uninferred<Expected<G>>, getter: (value: V) => G): Predicate<T>
}

interface Delegating<T, V> {
  <E>(operator: PredicateOperator<E, never>, expected: Uninferred<E>, getter?: (value: V) => unknown): Predicate<T>
}

type OrderBound<V> = unknown extends V
  ? Ordered
  : [NonNullable<V>] extends [never]
    ? Ordered
    : V extends Date
      ? Date
      : V extends Ordered
        ? number | bigint
        : never
type Ordering<T, V> = Builder<T, V, OrderBound<V>, Ordered>

type Types = TypeSpecifier | readonly TypeSpecifier[]

interface AnyBuilders<T, V> {
  equalTo: Comparing<T, V>
  notEqualTo: Comparing<T, V>
  sameAs: Comparing<T, V>
  notSameAs: Comparing<T, V>
  lowerThan: Ordering<T, V>
  lowerOrEqualThan: Ordering<T, V>
  greaterThan: Ordering<T, V>
  greaterOrEqualThan: Ordering<T, V>
  typeIs: Builder<T, V, TypeSpecifier, TypeSpecifier>
  typeIsNot: Builder<T, V, TypeSpecifier, TypeSpecifier>
  instanceOf: Builder<T, V, Types, Types>
  notInstanceOf: Builder<T, V, Types, Types>
  /** The builders for the property's length. */
  len: Builders<T, number>
  should: Delegating<T, V>
  shouldNot: Delegating<T, V>
  meets: Builder<T, V, AsymmetricMatcher, AsymmetricMatcher>
}

interface KeyBuilders<T, V, K> {
  hasKey: Builder<T, V, K>
  hasKeys: Builder<T, V, List<K>, List<unknown>>
  hasAnyKey: Builder<T, V, List<K>, List<unknown>>
}

interface ListBuilders<T, V, Item> extends KeyBuilders<T, V, number> {
  has: Builder<T, V, Expected<Item>>
  hasAll: Builder<T, V, List<Expected<Item>>, List<unknown>>
  hasAny: Builder<T, V, List<Expected<Item>>, List<unknown>>
  at(position: number): Builders<T, Item>
}

interface RecordBuilders<T, V, K, Value> extends KeyBuilders<T, V, K> {
  hasItem(key: K, value: Expected<Value>, getter?: (value: V) => unknown): Predicate<T>
  hasItems: Builder<T, V, object, object>
  hasAnyItem: Builder<T, V, object, object>
  hasValue: Builder<T, V, Expected<Value>>
  hasValues: Builder<T, V, List<Expected<Value>>, List<unknown>>
  hasAnyValue: Builder<T, V, List<Expected<Value>>, List<unknown>>
  at<Key extends K>(key: Key): Builders<T, Key extends keyof V ? V[Key] : Value>
}

/** Turns `never` into `unknown`, because an empty list or object in a sample says nothing about what it will hold. */
type OrUnknown<T> = [T] extends [never] ? unknown : T

type KindBuilders<T, V> = [V] extends [never]
  ? ListBuilders<T, unknown, unknown> & RecordBuilders<T, unknown, unknown, unknown>
  : [V] extends [string | Date | RegExp | AnyFunction]
    ? unknown
    : [V] extends [ReadonlyMap<infer K, infer Value>]
      ? RecordBuilders<T, V, K, Value>
      : [V] extends [Iterable<infer Item>]
        ? ListBuilders<T, V, OrUnknown<Item>>
        : [V] extends [object]
          ? RecordBuilders<T, V, PropertyKey, OrUnknown<V[keyof V]>>
          : unknown

type WithSnakeCase<B> = B & { [Name in keyof B as Exclude<SnakeCase<Name>, Name> & string]: B[Name] }

export type Builders<T, V> = WithSnakeCase<
  AnyBuilders<T, V> & KindBuilders<T, unknown extends V ? never : NonNullable<V>>
>

/** `D` minus one. A depth that is not a literal from 1 to 9 stays as it is. */
type Deeper<D> = D extends keyof Levels ? Levels[D] : D
type Levels = { 1: 0; 2: 1; 3: 2; 4: 3; 5: 4; 6: 5; 7: 6; 8: 7; 9: 8 }

type DataKeys<V> = { [K in keyof V]-?: V[K] extends AnyFunction ? (unknown extends V[K] ? K : never) : K }[keyof V] &
  string

type InspectorMember<T, V, D> = [D] extends [0]
  ? Builders<T, V>
  : [NonNullable<V>] extends [Iterable<unknown> | Date | RegExp | AnyFunction]
    ? Builders<T, V>
    : [NonNullable<V>] extends [object]
      ? Members<T, NonNullable<V>, Deeper<D>> & Omit<Builders<T, V>, DataKeys<NonNullable<V>>>
      : Builders<T, V>

type Members<T, V, D> = { readonly [K in DataKeys<V>]: InspectorMember<T, V[K], D> }

/** One member for each property of a `T`, with nested objects opened down to `Depth`. */
export type Inspector<T, Depth extends number = 0> = Members<T, T, Depth>
