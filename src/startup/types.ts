// The types of the functions that start chains: our own `expect`, `should` and `the`, and a runner's `expect` with
// chains.
import type { Plugin } from '../engine/grammar/use.js'
import type { RaiseCall } from '../engine/operators/built-in/calls.js'
import type { Done, KeyFor, Resolved, Start } from '../engine/types/chain.js'
import type { PollOptions } from '../engine/types/poll-options.js'
import type { IsStrict } from '../engine/types/strict/mode.js'
import type { AnyFunction } from '../engine/types/values.js'
import type {
  Chain,
  ConditionOpeners,
  GrappaMatchers,
  Openers,
  SnakeCaseMatchers,
  StrictFlatMatchers,
} from '../engine/types/words.generated.js'

type ConditionStart = Chain<unknown, unknown, 'condition'>

interface Starter {
  /** @param message Shown in the report, under `Message`. */
  <S>(subject: S, message?: string): Start<S>
}

interface CommonMembers {
  /** Adds words to every chain. It is the `use` that the package exports. */
  readonly use: (...plugins: Plugin[]) => void
  /**
   * Short for `expect(fn).to.raise(...what)`.
   * @example
   * expect.exception(() => JSON.parse('{'), SyntaxError)
   */
  readonly exception: (fn: AnyFunction, ...what: Parameters<RaiseCall<unknown, 'now'>>) => Raised
}

type Raised = Done<string, AnyFunction, 'now'> & {
  /** Moves on to the thrown value. */
  readonly error: Done<unknown, AnyFunction, 'now'>
}

/** The properties that we add to an `expect` function. */
export interface ExpectMembers extends CommonMembers, ConditionOpeners {}

/** Our `expect.poll`, for a runner that has none of its own. */
interface OwnPoll {
  /** Calls `read` again and again, until the chain passes on its value. Await the chain. */
  poll<S>(read: () => S | PromiseLike<S>, options?: PollOptions): OwnPollChains<S>
}

export type OwnPollChains<S> = Openers<S, 'later'> & { readonly not: Openers<S, 'later' | 'not'> }

/** An `expect` that has chains only. */
export interface ChainExpect extends Starter, ExpectMembers {
  /** Calls `read` again and again, until the chain passes on its value. Await the chain. */
  poll<S>(read: () => S | PromiseLike<S>, options?: PollOptions): Chain<S, S, 'later'>
  /** Starts a negated condition. */
  readonly not: Chain<unknown, unknown, 'condition' | 'not'>
}

export type Should = Starter & ConditionStart

export interface The extends Starter, CommonMembers {
  /** Starts a condition. */
  readonly should: ConditionStart
}

export type BlockResult<R> = [R] extends [never] ? void : R extends PromiseLike<unknown> ? Promise<void> : void

/** The flat matchers that we type by their subject. The runner's side has them for any subject, and so must leave them out. */
type StrictFlatName = IsStrict extends true ? keyof StrictFlatMatchers<unknown, 'now'> : never

type OwnMatchers<S, F, R> = IsStrict extends true
  ? StrictFlatMatchers<S, F> & Omit<SnakeCaseMatchers<R>, StrictFlatName>
  : SnakeCaseMatchers<R>

interface OpenersAndMatchers<S, F, R> extends Openers<S, F>, OwnMatchers<S, F, R> {
  readonly not: Openers<S, F | 'not'> & OwnMatchers<S, F | 'not', R>
}

/** The members that we add to the result of a runner's `expect(x)`. */
export type Chains<S> = OwnChains<S> & ChainsByConstraint<S>[KeyFor<S>]

/** Indexed by `KeyFor<S>`, this gives a generic subject the chains of its constraint, and adds nothing for other subjects. */
interface ChainsByConstraint<S> {
  [known: string]: unknown
  generic: S extends unknown ? OwnChains<S> : never
}

interface OwnChains<S> extends OpenersAndMatchers<S, 'now', void> {
  readonly resolves: OpenersAndMatchers<Resolved<S>, 'later', Promise<void>>
  readonly rejects: OpenersAndMatchers<unknown, 'later', Promise<void>>
}

export type PollChains<S> = OpenersAndMatchers<Awaited<S>, 'later', Promise<void>>

/**
 * A runner's assertion type without chai's `to` and `should`, which ours replace, also after `not`, `resolves` and
 * `rejects`.
 */
export type RunnerSide<A> = {
  [Name in keyof A as Exclude<Name, 'to' | 'should' | StrictFlatName>]: Name extends 'not' | 'resolves' | 'rejects'
    ? RunnerSide<A[Name]>
    : A[Name]
}

/** Jest's assertion type, beside ours. It is left as it is unless types are strict. */
export type JestSide<A> = IsStrict extends true ? RunnerSide<A> : A

/** Our flat matchers, without the names that the runner has `Taken`. */
export type FreeMatchers<R, Taken extends PropertyKey> = Omit<GrappaMatchers<R>, Taken | StrictFlatName> & {
  readonly not: Omit<GrappaMatchers<R>, Taken | StrictFlatName>
}

/** The free flat matchers in each place where the result of `expect(x)` has them. */
export type FreeFlatSide<Taken extends PropertyKey> = FreeMatchers<void, Taken> & {
  readonly resolves: FreeMatchers<Promise<void>, Taken>
  readonly rejects: FreeMatchers<Promise<void>, Taken>
}

/**
 * What an `expect` returns. If it has two overloads the first counts, since Vitest's `expect` has chai's signature as
 * its second.
 */
type AssertionOf<E> = E extends { (subject: never): infer A; (subject: never): unknown } ? A : unknown

type SoftAndPoll<E> = (E extends { soft: infer Soft }
  ? { soft<S>(subject: S, message?: string): Chains<S> & RunnerSide<AssertionOf<Soft>> }
  : unknown) &
  (E extends { poll: (read: never, options?: infer Options) => infer A }
    ? { poll<S>(read: () => S, options?: Options): PollChains<S> & RunnerSide<A> }
    : OwnPoll)

/**
 * What Playwright's `expect` has beyond the others. Its assertion's type `A` cannot be given our subject here, so the matchers
 * for locators and pages are offered for every subject. `expect-grappa/playwright` has the exact types.
 */
interface PlaywrightMembers<E, A> {
  <S>(subject: S, message?: string | { message?: string }): Chains<S> & A & LocatorMatchers<A>
  readonly soft: WithChains<E>
  configure(settings: { message?: string; timeout?: number; soft?: boolean }): WithChains<E>
}

/** After `rejects` the subject may be anything, so all matchers are there. */
type LocatorMatchers<A> = A extends { rejects: infer All }
  ? Omit<All, keyof A> & { readonly not: Omit<All, keyof A> }
  : unknown

type IfPlaywright<E> = E extends { configure: unknown; (subject: never): infer A } ? PlaywrightMembers<E, A> : unknown

/** A runner's `expect` with chains. */
export type WithChains<E> = IfPlaywright<E> &
  (<S>(subject: S, message?: string) => Chains<S> & RunnerSide<AssertionOf<E>>) &
  Omit<E, 'soft' | 'poll'> &
  SoftAndPoll<E> &
  ExpectMembers
