// Finds the literals in an expected value that the subject's type rules out, such as 'payed' for a `'draft' | 'paid'`.
import type { AsymmetricMatcher } from '../../values/asymmetric.js'
import type { AnyFunction } from '../values.js'

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never

/** The members of `T` that stand for many values, such as `string`, a template or a branded type. */
export type Open<T> = T extends string | number ? (Record<never, never> extends Record<T, 1> ? T : never) : never

/** `E` if it could be one of `Known`, and otherwise `Known`. They are compared as text, so that a literal may stand for an enum. */
export type CorrectedLiteral<Known extends string | number, E extends string | number> = [Known] extends [never]
  ? E
  : [Open<Known | E>] extends [never]
    ? `${E}` extends `${Known}`
      ? E
      : Known
    : E

/** The types that the members of `S` have at the key `K`. An object type with no keys may have anything there. */
export type FieldOf<S, K> = S extends object
  ? K extends keyof S
    ? S[K]
    : [keyof S] extends [never]
      ? unknown
      : never
  : never

type ElementOf<S> = S extends Iterable<infer Item> ? Item : never

/** `E` with each literal that an `S` cannot have replaced by those that it can. A union or `unknown` is no literal. */
export type CorrectedValue<S, E> = [E] extends [S]
  ? E
  : [S] extends [never]
    ? E
    : true extends IsUnion<E> | (unknown extends E ? true : never)
      ? E
      : E extends string
        ? CorrectedLiteral<Extract<S, string>, E>
        : E extends number
          ? CorrectedLiteral<Extract<S, number>, E>
          : E extends readonly unknown[]
            ? CorrectedList<ElementOf<S>, E>
            : E extends AsymmetricMatcher | AnyFunction | Iterable<unknown>
              ? E
              : { [K in keyof E]: CorrectedValue<FieldOf<S, K>, E[K]> }

/** Only a list that is written out has literals to check. */
export type CorrectedList<Item, E extends readonly unknown[]> = number extends E['length']
  ? E
  : { [I in keyof E]: CorrectedValue<Item, E[I]> }

type WidenedIfLone<T> = true extends IsUnion<T> ? T : T extends string ? string : T extends number ? number : T

/**
 * After `order.state = 'draft'` the compiler types the field as 'draft', though the code under test goes on to change it. It
 * narrows a union of objects to one member in the same way. So a lone literal, as the subject or as one of its fields, is widened.
 */
export type BeforeNarrowing<S> =
  true extends IsUnion<S>
    ? S
    : S extends string | number
      ? WidenedIfLone<S>
      : S extends Iterable<unknown> | AnyFunction
        ? S
        : S extends object
          ? { [K in keyof S]: WidenedIfLone<S[K]> }
          : S
