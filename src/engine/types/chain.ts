// In all chain types, S is the subject, B the subject that `and` goes back to, and F a union of flags:
// one of 'now', 'later' (to be awaited) and 'condition', and any of 'not' and 'measuring'.
import type { AsymmetricMatcher } from '../values/asymmetric.js'
import type { Message } from './message.js'
import type { Chain } from './words.generated.js'

/** A finished chain with no subject. It runs later, and stands in any expected value as an asymmetric matcher. */
export interface Condition extends AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean
  toString(): string
}

interface Finished<S> {
  /** Ends the chain and gives its current subject. */
  readonly subject: S
}

interface Awaitable<S> extends Pick<Promise<void>, 'then' | 'catch' | 'finally'> {
  /** Ends the chain and gives its current subject, once the chain has passed. */
  readonly subject: Promise<S>
}

type Ending<S, F> = 'now' extends F ? Finished<S> : 'later' extends F ? Awaitable<S> : Condition

export type Settled<F> = Exclude<F, 'not' | 'measuring'>

/** A chain that has asserted, and may go on. */
export type Done<S, B, F> = Chain<S, B, F> & Ending<S, F> & ByConstraint<S, B, F>[KeyFor<S>]

export type Next<S, F> = Done<S, S, Settled<F>>
export type Yields<Y, S, F> = 'not' extends F ? Next<S, F> : Done<Y, S, Settled<F>>
export type Narrows<N, S, F> = 'not' extends F ? Next<S, F> : Next<N, F>
export type Compared<S, F> = Done<S, S, Exclude<F, 'not'>>

/** An accessor may be called, for linters' sake; but a condition has to stay an object. */
export type Accessed<Result, F> = 'condition' extends F ? Result : Result & (() => Result)

/** Under `not`, a value of any type makes sense. */
export type Unless<F, T> = 'not' extends F ? unknown : T

/** One or more arguments, and perhaps a message. */
export type Several<T> = [first: T, ...more: (T | Message)[]]

interface Promised<S> {
  /** Goes on with the value that the promise resolves to. Await the chain. */
  readonly resolves: Chain<Resolved<S>, Resolved<S>, 'later'>
  /** Goes on with the reason that the promise is rejected for. Await the chain. */
  readonly rejects: Chain<unknown, unknown, 'later'>
}

// Where `R` is a type parameter, the compiler cannot tell that it is its own `Awaited<R>`.
export type Resolved<S> = S extends () => PromiseLike<infer R>
  ? R
  : S extends Promise<infer R>
    ? R | Awaited<R>
    : Awaited<S>

/**
 * 'generic' for a type parameter: the compiler cannot decide the condition, and takes the branch that is not `any`. For
 * every other `S`, `any` picks an index signature.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is an index, and never the type of a value
export type KeyFor<S> = [S] extends [unknown] ? any : 'generic'

/** Gives a subject whose type is a type parameter the words of the parameter's constraint, and any other nothing. */
interface ByConstraint<S, B, F> {
  [known: string]: unknown
  generic: S extends unknown ? Chain<S, B, F> : never
}

/** The start of a chain. */
export type Start<S> = Chain<S, S, 'now'> & Promised<S> & ByConstraint<S, S, 'now'>[KeyFor<S>]

/** The flags after a step that waits. */
export type Later<F> = 'condition' extends F ? F : Exclude<F, 'now'> | 'later'

/** The arguments of an operator's flat matcher: those of any of its overloads. */
export type FlatArguments<Call> = Call extends {
  (...args: infer A): unknown
  (...args: infer B): unknown
  (...args: infer C): unknown
}
  ? A | B | C
  : // TypeScript 5.0 matches no more overloads than there are.
    Call extends { (...args: infer A): unknown; (...args: infer B): unknown }
    ? A | B
    : Call extends (...args: infer A) => unknown
      ? A
      : never
