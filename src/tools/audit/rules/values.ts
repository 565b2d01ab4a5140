// Looks at a test's values without running the test's code: no getter is read, and no method is called.
import { types } from 'node:util'

export const { isPromise } = types

/** The prototypes of an object, nearest first. A proxy is taken to have none, as asking it would run its trap. */
export function prototypesOf(value: unknown): object[] {
  const isPlainly = typeof value === 'object' && value !== null && !types.isProxy(value)
  const prototype = isPlainly ? (Object.getPrototypeOf(value) as object | null) : null
  return prototype ? [prototype, ...prototypesOf(prototype)] : []
}

export const fieldOf = (holder: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(holder, key)?.value

export function classNameOf(value: unknown): string {
  const constructor = fieldOf(prototypesOf(value)[0] ?? {}, 'constructor')
  return typeof constructor === 'function' ? String(fieldOf(constructor, 'name')) : ''
}
