// The parameters for keys and paths, under strict types. A negated step may name any key, since that is how a leak is tested.
import type { AnyFunction } from '../values.js'
import type { CorrectedLiteral, CorrectedValue, FieldOf, Open } from './literals.js'

/** What the compiler's error names in the place of a key that the subject's type does not have. */
export interface NoSuchKey<K> {
  readonly noSuchKey: K
}

type NodeOrEvent = { readonly nodeType: number } | { preventDefault: AnyFunction }

/** Objects that often have more than their type shows: errors, functions, DOM nodes and events, map-like objects, and classes with private members. */
type MayHaveMore<S> = S extends Error | AnyFunction | NodeOrEvent | { has: AnyFunction; get: AnyFunction }
  ? true
  : [keyof S] extends [never]
    ? true
    : { [K in keyof S]: S[K] } extends S
      ? false
      : true

/** The keys that some member of `S` can have. It is `string` where they are not known. */
type KeysOf<S> = unknown extends S ? string : [NonNullable<S>] extends [never] ? string : KeysOfEach<NonNullable<S>>

type KeysOfEach<S> =
  S extends ReadonlyMap<infer K, unknown>
    ? unknown extends K
      ? string
      : Extract<K, string | number>
    : MayHaveMore<S> extends true
      ? string
      : Extract<keyof S, string | number>

/** The keys of `S` that `K` is compared with. The `number` that stands for an array's indexes counts only if `K` is a number. */
type Comparables<S, K> = K extends number | `${number}` ? KeysOf<S> : Exclude<KeysOf<S>, number>

// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- these are the names that every object inherits
type Inherited = keyof Object | '__proto__'

type CorrectedName<S, K extends string | number> = [K] extends [keyof S | Inherited]
  ? K
  : [Comparables<S, K>] extends [never]
    ? [Open<K>] extends [never]
      ? NoSuchKey<K>
      : K
    : CorrectedLiteral<Comparables<S, K>, K>

type HasKey<S, K> = K extends string | number ? ([K] extends [CorrectedName<S, K>] ? true : false) : true

/** The members of `T` whose keys are known. One field of any shape must not switch the check off for all the others. */
export type Shaped<T> = unknown extends T
  ? never
  : T extends AnyFunction
    ? never
    : T extends object
      ? string extends keyof T
        ? never
        : T
      : never

/** An object of names and values, as `property({ id: 1 })` takes. An instance, which is no `Record` to the compiler, is left alone. */
export type CorrectedEntries<S, F, E> =
  E extends Readonly<Record<string, unknown>>
    ? {
        [K in keyof E]: true extends ('not' extends F ? true : HasKey<S, K>)
          ? 'inexact' extends F
            ? E[K]
            : CorrectedValue<unknown extends S ? unknown : FieldOf<S, K>, E[K]>
          : NoSuchKey<K>
      }
    : E

/** A key, or a list of keys. */
export type CorrectedKey<S, F, K> = 'not' extends F
  ? K
  : 'inexact' extends F
    ? K
    : [K] extends [string | number]
      ? CorrectedName<S, K>
      : [K] extends [readonly unknown[]]
        ? CorrectedKeys<S, F, K>
        : K

export type CorrectedKeys<S, F, Keys> = { [I in keyof Keys]: CorrectedKey<S, F, Keys[I]> }

/** The steps of a path as text. Those from a quoted key on are left out, and so not checked. */
type Steps<P> = P extends `${infer Before}[${'"' | "'"}${string}`
  ? Steps<Before>
  : P extends `${infer Before}[${infer Index}]${infer After}`
    ? [...Steps<Before>, Index, ...Steps<After>]
    : P extends `${infer First}.${infer Rest}`
      ? [...Steps<First>, ...Steps<Rest>]
      : P extends ''
        ? []
        : [P]

type Below<S, K> = S extends unknown
  ? K extends keyof S
    ? S[K]
    : S extends ReadonlyMap<unknown, infer Value>
      ? Value
      : S extends Iterable<infer Item>
        ? K extends number | `${number}` | '*'
          ? Item
          : never
        : K extends '*'
          ? S[keyof S]
          : never
  : never

/** The first step of `Path` that leads nowhere in an `S`, or `never`. */
type WrongStep<S, Path> = unknown extends S
  ? never
  : Path extends readonly [infer K, ...infer Rest]
    ? K extends '**'
      ? never
      : true extends (K extends '*' ? true : HasKey<S, K>)
        ? WrongStep<Below<S, K>, Rest>
        : K
    : never

type CorrectedSteps<P, Wrong> = [Wrong] extends [never] ? P : NoSuchKey<Wrong>

/** A path, as text or as a list of keys. */
export type CorrectedPath<S, F, P> = 'not' extends F
  ? P
  : [P] extends [keyof S]
    ? P
    : CorrectedSteps<P, WrongStep<S, P extends string ? Steps<P> : P>>
