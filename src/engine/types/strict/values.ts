// The parameters for expected values. Those that take a `Usual` type are just that unless types are strict.
import type { Message } from '../message.js'
import type { IfOverlapping } from '../overlap.js'
import type { Comparable, Findable, ItemOf, Sought, Subset } from '../values.js'
import type { CorrectedEntries, Shaped } from './keys.js'
import type { BeforeNarrowing, CorrectedList, CorrectedValue } from './literals.js'
import type { AnyValue, Checked, IsStrict } from './mode.js'

type UnlessInexact<F, E, Corrected> = 'inexact' extends F ? E : Corrected

/** What else may be compared with a `T` where a modifier lets fields be left out. */
type IfPartial<T, F, E> = 'partial' extends F ? Comparable<Subset<T>, E> : never

/** `Usual` is `unknown` where any value will do, as in a negated step. That would swallow the literals of the bound `AnyValue`. */
type Accepted<T, F, E, Usual> = unknown extends Usual ? AnyValue : Usual | IfPartial<T, F, E>

/** An argument `E` that is compared with a `T`. */
export type ValueArgument<T, F, E, Usual = Comparable<T, E>> = IsStrict extends true
  ? Checked<Accepted<T, F, E, Usual>, E, UnlessInexact<F, E, CorrectedValue<T, E>>>
  : Usual

/** An argument `E` that is compared with the subject itself. */
export type SubjectArgument<S, F, E, Usual> = IsStrict extends true
  ? Checked<Accepted<S, F, E, Usual>, E, UnlessInexact<F, E, CorrectedValue<BeforeNarrowing<S>, E>>>
  : Usual

export type CorrectedIfList<T, F, L> = UnlessInexact<F, L, [L] extends [readonly unknown[]] ? CorrectedList<T, L> : L>

/** Once `L` is known, the compiler reads the list again, and this time may widen the literals in its items. */
type WithoutLiterals<E> = E extends string
  ? string
  : E extends number
    ? number
    : E extends boolean
      ? boolean
      : E extends Readonly<Record<string, unknown>>
        ? { [K in keyof E]: WithoutLiterals<E[K]> }
        : E extends readonly (infer Item)[]
          ? [E] extends [Item[]]
            ? E
            : WithoutLiterals<Item>[]
          : E

/** A list `L` whose items are compared with a `T`. `Known` is the type whose literals those items may have. */
export type CheckedList<T, F, L, Known = T> = Checked<
  Iterable<
    Comparable<T, ItemOf<L>> | WithoutLiterals<IfOverlapping<T, ItemOf<L>, 'whole'>> | IfPartial<T, F, ItemOf<L>>
  > &
    object,
  L,
  CorrectedIfList<Known, F, L>
>

/** The values that a collection, a map or a record holds. Any text may be part of a string. */
type ContentOf<S> = unknown extends S
  ? unknown
  : S extends ReadonlyMap<unknown, infer Value>
    ? Value
    : S extends { has: unknown; get: unknown }
      ? unknown
      : S extends Iterable<infer Item>
        ? Item
        : S[keyof S]

/** A plain object that is looked for in a record may be some of its entries, or one of its values. */
type CorrectedSought<S, F, E> = true extends (
  S extends Iterable<unknown> ? true : E extends string | number ? true : never
)
  ? UnlessInexact<F, E, CorrectedValue<ContentOf<S>, E>>
  : CorrectedEntries<BeforeNarrowing<S> | (string extends keyof S ? ContentOf<S> : Shaped<ContentOf<S>>), F, E>

/** An argument `E` that is looked for in an `S`. */
export type CheckedSought<S, F, E> = Checked<
  Accepted<ItemOf<S>, F, E, unknown extends Sought<S> ? AnyValue : Findable<S, E> | Message>,
  E,
  CorrectedSought<S, F, E>
>
