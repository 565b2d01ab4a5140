// The building blocks of the chain types. S is the subject, B is the subject that `and` goes back to, and F is a union
// of flags. F has one of 'now' (synchronous), 'later' (to be awaited) and 'condition' (a `should` chain). It may also
// have 'not' (the next operator is negated) and 'measuring' (after a word such as `length`).
import type { AsymmetricMatcher } from '../values/asymmetric.js'
import type { Message } from './message.js'
import type { IsStrict, ModifierFlag } from './strict/mode.js'
import type { Chain } from './words.generated.js'

/**
 * A finished chain with no subject, such as `should.equal(1)`. It works as an asymmetric matcher in any expected value.
 */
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

type ForOneStep = 'not' | ModifierFlag<'inexact' | 'partial' | 'extra arguments'>

/** The flags that remain once an operator has run. */
export type Settled<F> = Exclude<F, 'measuring' | ForOneStep>

/** A chain that has made an assertion, and so may end or go on. */
export type Done<S, B, F> = IsStrict extends true
  ? 'flat' extends F
    ? FlatResult<F>
    : Asserted<S, B, F>
  : Asserted<S, B, F>

type Asserted<S, B, F> = Chain<S, B, F> & Ending<S, F> & ByConstraint<S, B, F>[KeyFor<S>]

/** Under strict types, a flat matcher has the signature of its operator, with the flag 'flat'. */
type FlatResult<F> = 'later' extends F ? Promise<void> : void

/** The chain after an operator that keeps the subject. */
export type Next<S, F> = Done<S, S, Settled<F>>
/** The chain after an operator that moves on to a value of type `Y`. A negated operator keeps the subject. */
export type Yields<Y, S, F> = 'not' extends F ? Next<S, F> : Done<Y, S, Settled<F>>
/** The chain after an operator that narrows the subject to `N`, unless the operator is negated. */
export type Narrows<N, S, F> = 'not' extends F ? Next<S, F> : Next<N, F>
/**
 * The chain after a step that has shown its subject to be an `N`. After `and`, a generic subject is still an `S` too, since the
 * compiler cannot see that a value of that type may be compared with an `N`.
 */
export type Shown<N, S, F> = Done<N, N | IfGeneric<S>, Settled<F>>
/** The chain after an operator that asks whether the subject is a `T`. Negated, it rules `T` out. */
export type RulesOut<T, S, F> = 'not' extends F ? Shown<Exclude<S, T>, S, F> : Next<S, F>
/**
 * The chain after a comparison. It keeps 'measuring', so that `length.above(1).and.below(5)` bounds the length twice.
 */
export type Compared<S, F> = Done<S, S, Exclude<F, ForOneStep>>

/**
 * The result of an accessor. It can be called, to satisfy linters, except in a condition, which must stay an object.
 */
export type Accessed<Result, F> = 'condition' extends F ? Result : Callable<Result>

// This type has a name so that a compile error prints the name, and not every part of `Result`.
type Callable<Result> = Result & (() => Result)

/** The argument type `T`, unless the step is negated: under `not`, a value of any type makes sense. */
export type Unless<F, T> = 'not' extends F ? unknown : T

/** One or more arguments, and perhaps a message. */
export type Several<T> = [first: T, ...more: (T | Message)[]]

interface Promised<S> {
  /** Goes on with the value that the promise resolves to. Await the chain. */
  readonly resolves: Chain<Resolved<S>, Resolved<S>, 'later'>
  /** Goes on with the reason that the promise is rejected for. Await the chain. */
  readonly rejects: Chain<unknown, unknown, 'later'>
}

// What `resolves` goes on with. `R` is in the union because, for a type parameter, the compiler cannot tell that `R`
// and `Awaited<R>` are the same.
export type Resolved<S> = S extends () => PromiseLike<infer R>
  ? R
  : S extends Promise<infer R>
    ? R | Awaited<R>
    : Awaited<S>

/**
 * The key into `ByConstraint`. If `S` is a type parameter, the compiler cannot resolve the conditional type, and uses
 * the branch that is not `any`: 'generic'. For every other `S`, the key is `any`, which selects the index signature.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is an index, and never the type of a value
export type KeyFor<S> = [S] extends [unknown] ? any : 'generic'

/** `Then` if `S` is a type parameter, and otherwise `never`. */
export type IfGeneric<S, Then = S> = { generic: Then; [known: number]: never }[KeyFor<S>]

/**
 * Indexed by `KeyFor<S>`, this gives a generic subject the words of its constraint, and adds nothing for other
 * subjects.
 */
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
  : // In TypeScript 5.0, a call with fewer than three overloads does not match the pattern above.
    Call extends { (...args: infer A): unknown; (...args: infer B): unknown }
    ? A | B
    : Call extends (...args: infer A) => unknown
      ? A
      : never
