// The parameters for the arguments and results of a mock, under strict types.
import type { IfGeneric } from '../chain.js'
import type { Message } from '../message.js'
import type { AnyFunction, Comparable, ResultOf } from '../values.js'
import type { AnyValue, Checked, IsStrict } from './mode.js'
import type { ValueArgument } from './values.js'

declare global {
  /** A runner whose mocks keep only the last overload adds a member: the whole type of the function that `S` mocks. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- runners fill it
  interface ExpectGrappaMockedFunction<S> {}
}

type IsOverloaded<T> = T extends { (...args: infer A): infer Q; (...args: infer B): infer R }
  ? [A, B, Q, R] extends [B, A, R, Q]
    ? false
    : unknown[] extends A
      ? false
      : true
  : false

/** The function that a mock or a spy stands for. It is `unknown` for an overloaded one, whose calls cannot be told apart. */
type MockedFunction<S> = unknown extends S
  ? unknown
  : true extends IsOverloaded<S | ExpectGrappaMockedFunction<S>[keyof ExpectGrappaMockedFunction<S>]>
    ? unknown
    : FunctionOfMock<NonNullable<S>>

type FunctionOfMock<S> = S extends AnyFunction
  ? S
  : S extends { getMockImplementation(): infer Implementation }
    ? NonNullable<Implementation>
    : unknown

/** What a mock returns. Without strict types, that is known only for a mock whose type can be called. */
export type ResultOfMock<S> = IsStrict extends true
  ? ResultOf<S extends AnyFunction ? S : MockedFunction<S>>
  : ResultOf<S>

/** A mock such as `vi.fn(() => 1)` is called with arguments that its type does not show, so it may have any. */
export type ParametersOfMock<S, Mocked = MockedFunction<S>> = [Mocked] extends [(...args: infer P) => unknown]
  ? P extends []
    ? unknown[]
    : 0 extends 1 & P
      ? unknown[]
      : P
  : unknown[]

type ParameterAt<P extends unknown[], I> = P extends unknown
  ? I extends keyof P
    ? P[I]
    : number extends P['length']
      ? P[number]
      : never
  : never

/** A negated step may rule out a call with `null` or `undefined`, whatever the parameter's type. */
type CheckedArgument<T, F, E> = ValueArgument<
  T,
  F,
  E,
  Comparable<T, E> | Message | ('not' extends F ? null | undefined : never)
>

type WithoutMessage<A> = A extends readonly [...infer Given, infer Last]
  ? 0 extends 1 & Last
    ? A
    : Last extends Message
      ? Given
      : A
  : A

type AnyOfLength<P> = { [I in keyof P]: unknown }

/** The lists of as many arguments as the parameters `P` take. */
type Counted<P, F> = 'extra arguments' extends F ? Partial<AnyOfLength<P>> : AnyOfLength<P>

/** `A` if it has the right number of arguments. A spread array may have any number. */
type CorrectedCount<P, F, A extends readonly unknown[]> = number extends A['length']
  ? A
  : WithoutMessage<A> extends Readonly<Counted<P, F>>
    ? A
    : Counted<P, F>

/** The arguments `A` of a call to the mock `S`. */
export type CallArguments<S, F, A extends readonly unknown[], P extends unknown[] = ParametersOfMock<S>> = Checked<
  | {
      [I in keyof A]: number extends A['length']
        ? AnyValue
        : CheckedArgument<ParameterAt<P, I>, F, A[I]> | IfGeneric<A[I]>
    }
  | IfGeneric<A>,
  A,
  CorrectedCount<P, F, A>
>
