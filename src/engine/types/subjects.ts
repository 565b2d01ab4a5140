// The kinds of subject that an operator names in its `@subject` tag.
import type { PythonMock, SelfCheckingMock } from '../values/mocks.js'
import type { AnyFunction } from './values.js'

export type Container = string | object
export type Reference = object
export type Text = string
export type Numeric = number | bigint
export type DateLike = Date
export type Measurable = number | bigint | Date
/** Any class may have an order, through `valueType`. */
export type Moment = object & { readonly length?: undefined }
export type Ordered = number | bigint | Moment
export type Positional = Iterable<unknown>
export type Collection = Iterable<unknown> & object
export type Invocable = AnyFunction
export type Promising = PromiseLike<unknown> | (() => PromiseLike<unknown>)
export type Constructor = (abstract new (...args: never[]) => unknown) | AnyFunction
/** The runners type a spy as an object that cannot be called. */
type Spy = { readonly mock: { readonly calls: readonly unknown[] } }
export type Mock = AnyFunction | Spy | SelfCheckingMock | PythonMock
export type MockOrCall = Mock | { readonly args: readonly unknown[]; calledWithExactly: AnyFunction }

/** `Words`, if a subject of type `S` could be a `Kind`. A variable that only looks null is given every word. */
export type Offered<S, Kind, Words> = [NonNullable<S>] extends [never]
  ? Words
  : [Extract<S, Kind>] extends [never]
    ? [Extract<Kind, S>] extends [never]
      ? unknown
      : Words
    : Words
