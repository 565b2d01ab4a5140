// The signatures that operators have under strict types, where their usual ones cannot be checked. Overloads differ in their number
// of arguments where they can, because the compiler's error lists all that take as many as were given.
import type { Compared, Next, Unless, Yields } from '../chain.js'
import type { Message } from '../message.js'
import type { AtPath, NameHint, PathHint } from '../paths.js'
import type { Comparable, ItemOf, PropertyOf, ValueAt } from '../values.js'
import type { CorrectedEntries, CorrectedKey, CorrectedKeys, CorrectedPath } from './keys.js'
import type { BeforeNarrowing } from './literals.js'
import type { CallArguments } from './mocks.js'
import type { AnyValue, Checked } from './mode.js'
import type { CheckedList, CheckedSought, CorrectedIfList, ValueArgument } from './values.js'

type List = readonly AnyValue[]

/** A rest parameter that needs an argument. It takes a spread array, whose length the compiler does not know. */
type OneOrMore<Usual, A, Corrected> = Checked<Usual, A, A extends readonly [] ? [unknown] : Corrected>

export interface StrictFindCall<S, F> {
  <const A extends List>(...things: OneOrMore<{ [I in keyof A]: CheckedSought<S, F, A[I]> }, A, A>): Next<S, F>
}

export interface StrictOneOfCall<S, F> {
  <const L extends AnyValue>(list: CheckedList<S, F, L, BeforeNarrowing<S>>, message?: Message): Next<S, F>
}

export interface StrictMembersCall<S, F> {
  <const L extends AnyValue>(list: CheckedList<ItemOf<S>, F, L>, message?: Message): Next<S, F>
}

/** `Bound` is the type of the two ends of a range. */
export interface StrictWithinCall<S, F, Bound> {
  <const L extends AnyValue>(
    container: Checked<string | object, L, CorrectedIfList<BeforeNarrowing<S>, F, L>>,
  ): Compared<S, F>
  (low: Bound, high: Bound, message?: Message): Compared<S, F>
  (container: string | object, message: Message): Compared<S, F>
}

type Hinted<S, A> = { [I in keyof A]: A[I] | NameHint<S> }

type ValueAtKey<S, K> = [K] extends [readonly unknown[] | ReadonlySet<unknown>] ? unknown[] : ValueAt<S, K>

export interface StrictKeysCall<S, F> {
  <const K extends AnyValue>(key: CheckedKey<S, F, K>): Yields<ValueAtKey<S, K>, S, F>
  <const A extends List>(
    ...keys: Checked<Hinted<S, A>, A, A extends readonly [unknown?] ? [unknown, unknown] : CorrectedKeys<S, F, A>>
  ): Yields<A extends readonly [infer K, Message] ? ValueAtKey<S, K> : unknown[], S, F>
}

export interface StrictNamesCall<S, F> {
  <const A extends List>(...names: OneOrMore<Hinted<S, A>, A, CorrectedKeys<S, F, A>>): Next<S, F>
}

/** Some of the keys may be ones that the subject's type lacks, as long as one is not. */
export interface StrictAnyKeysCall<S, F> {
  <const A extends List>(
    ...keys: OneOrMore<Hinted<S, A>, A, [Extract<A[number], keyof S>] extends [never] ? CorrectedKeys<S, F, A> : A>
  ): Next<S, F>
}

export type CheckedKey<S, F, K> = Checked<K | NameHint<S>, K, CorrectedKey<S, F, K>>

type CorrectedProperty<S, F, K> = [K] extends [PropertyKey]
  ? CorrectedKey<S, F, K>
  : CorrectedEntries<BeforeNarrowing<S>, F, K>

type CheckedProperty<S, F, K> = Checked<K | NameHint<S>, K, CorrectedProperty<S, F, K>>

/** An expected value for a `T`, or a message in its place. `Known` is the type whose literals the value may have. */
type ValueOrMessage<T, F, E, Known = T> = ValueArgument<Known, F, E, Unless<F, Comparable<T, E>> | Message>

export interface StrictPropertyCall<S, F> {
  <const K extends PropertyKey | (AnyValue & object)>(name: CheckedProperty<S, F, K>): Yields<PropertyOf<S, K>, S, F>
  <const K extends PropertyKey | (AnyValue & object), const E extends AnyValue = never>(
    name: CheckedProperty<S, F, K>,
    value: ValueOrMessage<PropertyOf<S, K>, F, E, PropertyOf<BeforeNarrowing<S>, K>>,
    message?: Message,
  ): Yields<PropertyOf<S, K>, S, F>
}

export interface StrictPropertiesCall<S, F> {
  <const K extends PropertyKey | (AnyValue & object), const More extends readonly (PropertyKey | Message)[]>(
    first: CheckedProperty<S, F, K>,
    ...more: Checked<More, More, CorrectedKeys<S, F, More>>
  ): Yields<More extends readonly [Message?] ? PropertyOf<S, K> : unknown[], S, F>
}

type PathBound = string | (AnyValue & readonly PropertyKey[])
/** While a path is half typed it counts as wrong. The paths that begin with it are added, so that the editor still offers them. */
type CheckedPath<S, F, P> = Checked<
  P | PathHint<S>,
  P,
  CorrectedPath<S, F, P> | Extract<PathHint<S>, `${P & string}${string}`>
>

export interface StrictPathCall<S, F> {
  <const P extends PathBound>(path: CheckedPath<S, F, P>): Yields<AtPath<S, P>, S, F>
  <const P extends PathBound, const E extends AnyValue = never>(
    path: CheckedPath<S, F, P>,
    value: ValueOrMessage<AtPath<S, P>, F, E, AtPath<BeforeNarrowing<S>, P>>,
    message?: Message,
  ): Yields<AtPath<S, P>, S, F>
}

export interface StrictCalledWithCall<S, F> {
  <const A extends List>(...args: CallArguments<S, F, A>): Next<S, F>
}

export interface StrictNthCalledWithCall<S, F> {
  <const A extends List>(n: number, ...args: CallArguments<S, F, A>): Next<S, F>
}
