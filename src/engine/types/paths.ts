// Types for property paths such as 'a.b[0]': the value that a path leads to, and the paths that an editor suggests.
import type { AnyFunction, PropertyOf, ValueAt } from './values.js'

type Descend<S, K> =
  NonNullable<S> extends Iterable<unknown>
    ? K extends keyof NonNullable<S> & string
      ? PropertyOf<S, K>
      : ValueAt<S, K>
    : PropertyOf<S, K>

type Follow<S, Keys> = Keys extends readonly [infer K, ...infer Rest]
  ? Follow<Descend<S, K>, Rest>
  : Keys extends readonly []
    ? S
    : unknown

type Split<Text> = Text extends ''
  ? []
  : Text extends `.${infer Rest}`
    ? Split<Rest>
    : Text extends `[${infer K extends number}]${infer Rest}`
      ? [K, ...Split<Rest>]
      : Text extends `[${string}`
        ? unknown[]
        : Text extends `${infer Head}.${infer Rest}`
          ? [...Split<Head>, ...Split<Rest>]
          : Text extends `${infer Head}[${infer Rest}`
            ? [Head, ...Split<`[${Rest}`>]
            : string extends Text
              ? unknown[]
              : [Text]

/** The type of the value at path `P` in an `S`. */
export type AtPath<S, P> = Follow<S, P extends string ? Split<P> : P>

type Leaf = AnyFunction | Date | RegExp | Iterable<unknown>

/** Whether `T` has no methods. Only such types are followed, as a DOM node, say, would give millions of paths. */
type IsData<T> = [Extract<T[keyof T], AnyFunction>] extends [never] ? true : false

type Below<T, Depth extends unknown[]> = Depth['length'] extends 3
  ? never
  : T extends readonly (infer Item)[]
    ? '[0]' | `[0]${Below<Item, [...Depth, 0]>}`
    : T extends Leaf
      ? never
      : T extends object
        ? IsData<T> extends true
          ? `.${Paths<T, [...Depth, 0]>}`
          : never
        : never

type Paths<T, Depth extends unknown[]> = { [K in keyof T & string]-?: K | `${K}${Below<T[K], Depth>}` }[keyof T &
  string]

/** The paths into an `S`, a few levels deep, for an editor to offer. */
export type PathHint<S> = unknown extends S ? never : S extends Leaf ? never : S extends object ? Paths<S, []> : never

/** The property names or map keys of an `S`, for an editor to offer. */
export type NameHint<S> = unknown extends S
  ? never
  : S extends ReadonlyMap<infer K, unknown>
    ? K & string
    : S extends object
      ? keyof S & string
      : never
