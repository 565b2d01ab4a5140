// The type names that `be.a('…')` accepts, such as 'string' and 'dict', and the test for each.
import { isClass, tagOf } from './classes.js'
import { isIterable, isObject, isPromise, type NativeKind, nativeKind } from './basics.js'
import { peek } from './reflection.js'

type TypeGuard<T> = (value: unknown) => value is T
type AnyFunction = (...args: never[]) => unknown
// Without this alias, the emitted declaration would have type arguments that need TypeScript 5.7.
type TypedArray = ArrayBufferView & Iterable<number | bigint>

const testing = <T>(test: (value: unknown) => boolean): TypeGuard<T> => test as TypeGuard<T>
const ofType = <T>(name: string): TypeGuard<T> => testing((value) => typeof value === name)
const ofKind = <T>(...kinds: NativeKind[]): TypeGuard<T> => testing((value) => kinds.includes(nativeKind(value)))
const tagged = <T>(tag: string): TypeGuard<T> => testing((value) => tagOf(value) === tag)

const boolean = ofType<boolean>('boolean')
const integer = testing<number | bigint>((value) => Number.isInteger(value) || typeof value === 'bigint')
const array = testing<unknown[]>(Array.isArray)
const dictionary = ofKind<Record<PropertyKey, unknown> | Map<unknown, unknown>>('plain', 'map')
const lambda = testing<AnyFunction>((value) => typeof value === 'function' && !isClass(value))
const promise = testing<Promise<unknown>>(isPromise)
const asyncFunction = tagged<(...args: never[]) => Promise<unknown>>('AsyncFunction')

/** The test for each type name. A test's type guard gives the type that `.subject` is narrowed to. */
export const TYPE_TESTS = {
  string: ofType<string>('string'),
  number: ofType<number>('number'),
  bigint: ofType<bigint>('bigint'),
  symbol: ofType<symbol>('symbol'),
  null: testing<null>((value) => value === null),
  undefined: ofType<undefined>('undefined'),
  bool: boolean,
  boolean,
  int: integer,
  integer,
  float: testing<number>((value) => Number.isFinite(value) && !Number.isInteger(value)),
  complex: testing<{ re: number; im: number }>(
    (value) => isObject(value) && typeof value.re === 'number' && typeof value.im === 'number',
  ),
  object: testing<object>(isObject),
  list: array,
  array,
  tuple: array,
  typedarray: ofKind<TypedArray>('typedarray'),
  dict: dictionary,
  dictionary,
  map: ofKind<Map<unknown, unknown>>('map'),
  set: ofKind<Set<unknown>>('set'),
  date: ofKind<Date>('date'),
  regexp: ofKind<RegExp>('regexp'),
  error: ofKind<Error>('error'),
  iterable: testing<Iterable<unknown>>((value) => typeof value === 'string' || isIterable(value)),
  function: ofType<AnyFunction>('function'),
  lambda,
  method: lambda,
  class: testing<abstract new (...args: never[]) => unknown>(isClass),
  module: testing<Record<string, unknown>>((value) => isModule(value)),
  generator: tagged<Generator<unknown>>('Generator'),
  asyncgenerator: tagged<AsyncGenerator<unknown>>('AsyncGenerator'),
  generatorfunction: tagged<(...args: never[]) => Generator<unknown>>('GeneratorFunction'),
  promise,
  coroutine: promise,
  asyncfunction: asyncFunction,
  coroutinefunction: asyncFunction,
}

/** Whether the value is a module namespace, or the `exports` of an ES module that was compiled to CommonJS. */
export function isModule(value: unknown): boolean {
  return isObject(value) && (tagOf(value) === 'Module' || peek(value, '__esModule') === true)
}

export function typeTestFor(name: string): ((value: unknown) => boolean) | undefined {
  const key = Object.hasOwn(TYPE_TESTS, name) ? name : name.toLowerCase().replace(/[ _]/g, '')
  return Object.hasOwn(TYPE_TESTS, key) ? TYPE_TESTS[key as keyof typeof TYPE_TESTS] : undefined
}
