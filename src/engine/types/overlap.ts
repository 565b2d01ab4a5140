// Decides at compile time whether an expected value of a wider type `E`, such as `T | undefined` or a supertype, could
// be equal to a subject of type `S`.
import type { AsymmetricMatcher } from '../values/asymmetric.js'

type Extent = 'whole' | 'part'
type Indivisible = ((...args: never[]) => unknown) | Date | RegExp
type SinonMatcher = Record<'test' | 'and' | 'or', (other: never) => unknown>
type Primitive<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T
type RequiredKeys<T> = { [K in keyof T]-?: undefined extends T[K] ? never : K }[keyof T]

/** `E` if a value of that type could equal an `S` (or a subset of an `S`, if `X` is 'part'), and otherwise `never`. */
export type IfOverlapping<S, E, X extends Extent> = true extends Overlaps<S, E, X, []> ? E : never

/** A union that includes `true` if any member of `S` overlaps any member of `E`. */
type Overlaps<S, E, X, Depth extends unknown[]> = unknown extends E
  ? true
  : unknown extends S
    ? true
    : [NonNullable<S>] extends [never]
      ? true
      : E extends AsymmetricMatcher | SinonMatcher
        ? true
        : S extends E
          ? true
          : E extends object
            ? S extends object
              ? Depth['length'] extends 5
                ? true
                : ObjectsOverlap<S, E, X, [...Depth, 0]>
              : false
            : E extends Primitive<S>
              ? true
              : false

type AllTrue<Verdicts> = false extends Verdicts ? false : true
type AnyOverlap<S, E, X, Depth extends unknown[]> = true extends Overlaps<S, E, X, Depth> ? true : false

type ObjectsOverlap<S, E, X, Depth extends unknown[]> = S extends Indivisible
  ? E extends S
    ? true
    : false
  : S extends Iterable<infer Item>
    ? E extends readonly unknown[]
      ? S extends readonly unknown[]
        ? AllTrue<{ [K in keyof E]: AnyOverlap<Item, E[K], X, Depth> }[number]>
        : false
      : [S, E] extends [ReadonlySet<unknown>, ReadonlySet<infer Other>]
        ? AnyOverlap<Item, Other, X, Depth>
        : [S, E] extends [ReadonlyMap<unknown, infer Value>, ReadonlyMap<unknown, infer Other>]
          ? AnyOverlap<Value, Other, X, Depth>
          : false
    : E extends Iterable<unknown> | Indivisible
      ? false
      : string extends keyof E
        ? true
        : FieldsOverlap<S, E, X, Depth>

// An error is often given fields that its type does not have, such as `code`.
type FieldsOverlap<S, E, X, Depth extends unknown[]> = AllTrue<
  | { [K in keyof E]-?: K extends keyof S ? AnyOverlap<S[K], E[K], X, Depth> : S extends Error ? true : false }[keyof E]
  | (X extends 'part' ? true : [RequiredKeys<S>] extends [keyof E] ? true : false)
>
