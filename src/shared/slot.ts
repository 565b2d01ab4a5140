const SLOTS = Symbol.for('expect-grappa.slots.v1')

/**
 * A piece of state that every copy of this package shares. One test file can load both the ESM and the CommonJS
 * build, and a runner can evaluate a module twice, so module variables would drift apart.
 */
export function slot<T>(name: string, create: () => T): T {
  if (!(SLOTS in globalThis)) Object.defineProperty(globalThis, SLOTS, { value: new Map(), configurable: true })
  const slots = (globalThis as unknown as Record<symbol, Map<string, unknown>>)[SLOTS]!
  if (!slots.has(name)) slots.set(name, create())
  return slots.get(name) as T
}

/** Values that this package made, each with what is known of it. A proxy can fake any property, but not a place here. */
export interface Register<T> {
  get(value: unknown): T | undefined
  has(value: unknown): boolean
  set(value: object, known: T): unknown
}

export function register<T>(name: 'criteria' | 'messages' | 'nodes' | 'recipes' | 'errors' | 'testers'): Register<T> {
  return slot(`register of ${name}`, () => new WeakMap<object, T>())
}
