/**
 * Whether a prototype has a method of this name, which a wrapper can replace. A getter that returns a function is none, and is not
 * run. Vitest 4.1.0 has such getters for `lastCalledWith` and its like, and they call the methods with the longer names.
 */
export function isMethod(prototype: object, name: string): boolean {
  const property = Object.getOwnPropertyDescriptor(prototype, name)
  return typeof property?.value === 'function' && property.writable === true
}
