// State that all copies of this package share. One test file can load both the ESM and the CommonJS build, a runner can
// evaluate a module twice, and a plugin may bring a copy of its own, so module variables would drift apart.
//
// The state is one record on `globalThis`. Each module declares the fields that it owns, with the functions below. Copies of
// other releases read the same record, so a field keeps its name and its shape.
import { STATE_KEY } from './state-key.js'

/** Raise this number when a copy of the previous release could not work with this state, or with this engine. */
const VERSION = 2

type State = { readonly version: number; readonly home?: string } & Record<string | symbol, unknown>

function findState(): State {
  const known = (globalThis as Record<symbol, State | undefined>)[STATE_KEY]
  if (known && known.version !== VERSION) {
    throw new Error(
      `Two versions of expect-grappa that cannot work together are loaded; the first is ${known.home ?? 'bundled'}. ` +
        'Find the other with `npm ls expect-grappa`, and install one version only.',
    )
  }
  const value = known ?? { version: VERSION }
  if (!known) Object.defineProperty(globalThis, STATE_KEY, { value, configurable: true })
  return value
}

const state = findState()

/** The shared value of this name. The first copy of the package that asks for it creates it. */
export function shared<T>(name: string | symbol, create: () => T): T {
  return (state[name] ??= create()) as T
}

/** The shared state, typed with only the caller's own fields. It is for fields that are assigned later, or more than once. */
export function sharedVariables<Variables extends object>(): Partial<Variables> {
  return state as Partial<Variables>
}

/** Objects that this package made, each with what is known of it. A proxy can fake any property, but not an entry here. */
export interface Register<T> {
  get(value: unknown): T | undefined
  has(value: unknown): boolean
  set(value: object, known: T): unknown
}

export function sharedRegister<T>(name: string): Register<T> {
  return shared(name, () => new WeakMap<object, T>())
}
