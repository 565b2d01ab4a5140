import type { AnyFunction } from '../values.js'
import type { Shaped } from './keys.js'
import type { ParametersOfMock, ResultOfMock } from './mocks.js'

type WithItems<T> =
  T | (T extends ReadonlyMap<unknown, infer Value> ? Value : T extends Iterable<infer Item> ? Item : never)

/** All that an operator may compare in an `S`: the subject, an item, a property's value, or a mock's argument or result. */
export type ComparedIn<S> = S extends AnyFunction | { mock: { calls: unknown } }
  ? ParametersOfMock<S>[number] | Exclude<Awaited<ResultOfMock<S>>, void>
  : S extends Iterable<unknown>
    ? WithItems<S>
    : string extends keyof S
      ? unknown
      : S | { [K in keyof S]-?: Shaped<S[K]> }[keyof S]
