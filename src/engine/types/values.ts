// The types of operators' arguments and results, derived from the type of the subject.
import type { AsymmetricMatcher } from '../values/asymmetric.js'
import type { IfOverlapping } from './overlap.js'

/**
 * What may be compared with a `T`: a value of the same structure, with matchers and conditions allowed at any depth.
 */
export type Expected<T> = unknown extends T
  ? unknown
  : [NonNullable<T>] extends [never]
    ? unknown
    : Widened<T> | AsymmetricMatcher

// Literal types are widened, because the compiler narrows a variable that the code under test goes on to change.
// `string & {}` keeps the literals available for completion, whereas a plain `string` would absorb them.
type Widened<T> = T extends string
  ? string extends T
    ? string
    : T | (string & {})
  : T extends number
    ? number
    : T extends bigint
      ? bigint
      : T extends boolean
        ? boolean
        : T extends AnyFunction | Date | RegExp
          ? T
          : T extends ReadonlyMap<infer K, infer V>
            ? ReadonlyMap<Expected<K>, Expected<V>>
            : T extends ReadonlySet<infer I>
              ? ReadonlySet<Expected<I>>
              : T extends readonly (infer I)[]
                ? readonly Expected<I>[]
                : T extends object
                  ? FieldsLike<T>
                  : T

// This type has a name so that a compile error prints the name, and not every field.
type FieldsLike<T> = { [K in keyof T]: Expected<T[K]> }

/**
 * What may be compared with an `S`, where `E` is the argument's type. `S` is in the union for generic helpers' sake.
 */
export type Comparable<S, E> = OrWider<S | Expected<S>, E, IfOverlapping<S, E, 'whole'>>

// `Usual | Wider`, deferred until `E` is known. `E` is inferred from the branch that is never taken. With a plain
// union, the compiler would remove from `E` whatever matches `Usual`, and infer `E` from only one member of an
// argument's union type.
type OrWider<Usual, E, Wider> = [E] extends [unknown] ? [Usual | Wider][[E] extends [unknown] ? 0 : never] : E

/** What may be looked for among the items or parts of an `S`, where `E` is the argument's type. */
export type Findable<S, E> = OrWider<
  Sought<S> | (S extends Iterable<infer Item> ? Item : never),
  E,
  IfOverlapping<ItemOf<S>, E, 'whole'>
>

/** What `subset` takes for an `S`, where `E` is the argument's type. */
export type SubsetArgument<S, E> = OrWider<Subset<S> | (Partial<S> & object), E, IfOverlapping<S, E, 'part'> & object>

/** Some of a `T`'s fields, at any depth. */
export type Subset<T> = unknown extends T ? unknown : [NonNullable<T>] extends [never] ? unknown : PartOf<T>

type PartOf<T> = T extends readonly (infer I)[]
  ? readonly (Subset<I> | AsymmetricMatcher)[]
  : T extends ReadonlyMap<unknown, unknown>
    ? object
    : T extends ReadonlySet<infer I>
      ? Widened<T> | ReadonlySet<Subset<I> | AsymmetricMatcher>
      : T extends AnyFunction | Date | RegExp
        ? Widened<T>
        : T extends object
          ? SomeFieldsOf<T>
          : Widened<T>

type SomeFieldsOf<T> = { [K in keyof T]?: Subset<T[K]> | AsymmetricMatcher }

export type AnyFunction = (...args: never[]) => unknown

/** The items of a collection or a string. */
export type ItemOf<S> = unknown extends S ? S : S extends Iterable<infer I> ? I : S extends object ? unknown : never

/** What can be looked for in an `S`. */
export type Sought<S> = unknown extends S
  ? unknown
  : [NonNullable<S>] extends [never]
    ? unknown
    : S extends string
      ? string
      : S extends { has: AnyFunction; get: AnyFunction }
        ? unknown
        : Expected<ItemOf<S>> & ([ItemOf<S>] extends [never] ? (S extends object ? unknown : never) : unknown)

/** The value of the property `K`. */
export type PropertyOf<S, K> = unknown extends S ? S : Known<S extends unknown ? S[K & keyof S] : never>

/** The value at the key or position `K`. */
export type ValueAt<S, K> = unknown extends S
  ? S
  : Known<S extends ReadonlyMap<unknown, infer V> ? V : S extends Iterable<infer I> ? ItemAt<S, K, I> : S[K & keyof S]>

type ItemAt<S, K, I> = S extends { get: AnyFunction } ? unknown : `${K & number}` extends keyof S ? S[K & keyof S] : I
type Known<T> = [T] extends [never] ? unknown : T

/** The members of the union `S` that are `T`s, or `S & T` if there are none. */
export type Narrowed<S, T> = unknown extends S ? T : [Extract<S, T>] extends [never] ? S & T : Extract<S, T>

type RuledOutBy<S, E> = {
  [K in keyof E & keyof S]: E[K] extends string | number | boolean
    ? E[K] extends S[K]
      ? false
      : S[K] extends E[K]
        ? false
        : true
    : false
}[keyof E & keyof S]

type MembersWith<S, E> = S extends object ? (true extends RuledOutBy<S, E> ? never : S) : never

/** The members of the union `S` that can have the literal fields of `E`, or `S` if there are none. */
export type WithFields<S, E> = unknown extends S ? S : [MembersWith<S, E>] extends [never] ? S : MembersWith<S, E>

export type ArgumentsOf<S> = unknown extends S ? unknown[] : S extends (...args: infer A) => unknown ? A : unknown[]
export type ResultOf<S> = unknown extends S ? S : S extends (...args: never[]) => infer R ? R : unknown

/**
 * A callback that takes a `T`. As a method it is bivariant, so it may annotate its parameter where `T` is `unknown`.
 */
export type FunctionOf<T, R = unknown> = { call(value: T): R }['call']

/** Added to a callback's parameter, it lets the callback read any field of a subject whose type is not known, such as parsed JSON. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- with `unknown`, `(item) => item.id` would not compile
export type IfUnknown<S> = unknown extends S ? any : never

export type List<T> = readonly T[] | ReadonlySet<T>

/** A substitute for `NoInfer`, which needs TypeScript 5.4. Nothing is inferred through an index that depends on `T`. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never]
