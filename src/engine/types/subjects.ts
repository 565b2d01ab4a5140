// The types that an operator can name in its `@subject` tag. A chain offers the operator only on such subjects.
import type { PythonMock, SelfCheckingMock } from '../values/mocks.js'
import type { AnyFunction } from './values.js'

export type Container = string | object
export type Reference = object
export type Text = string
export type Numeric = number | bigint
export type DateLike = Date
export type Measurable = number | bigint | Date
/** Any object without a `length`, because `valueType` can give any class an order. */
export type Moment = object & { readonly length?: undefined }
export type Ordered = number | bigint | Moment
export type Positional = Iterable<unknown>
export type Collection = Iterable<unknown> & object
export type Invocable = AnyFunction
export type Promising = PromiseLike<unknown> | (() => PromiseLike<unknown>)
export type Constructor = (abstract new (...args: never[]) => unknown) | AnyFunction
/** The runners type a spy as an object that cannot be called. */
type Spy = { readonly mock: { readonly calls: readonly unknown[] } }
export type Mock = Constructor | Spy | SelfCheckingMock | PythonMock
export type MockOrCall = Mock | { readonly args: readonly unknown[]; calledWithExactly: AnyFunction }

/**
 * `Words` if a subject of type `S` could be a `Kind`, and otherwise `unknown`. A subject typed as only `null` or
 * `undefined` gets every word, since the compiler may have narrowed a variable that has changed since.
 */
export type Offered<S, Kind, Words> = [NonNullable<S>] extends [never]
  ? Words
  : [Extract<S, Kind>] extends [never]
    ? [Extract<Kind, S>] extends [never]
      ? unknown
      : Words
    : Words
