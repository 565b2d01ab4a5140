// All that the copies of this package share. One test file can load both the ESM and the CommonJS build, a runner can
// evaluate a module twice, and a plugin may bring a copy of its own, so module variables would drift apart.
import type { Block } from '../engine/chain/block.js'
import type { Engine } from '../engine/engine.js'
import type { FlatMatcher } from '../engine/matchers/flat-matchers.js'
import type { Guard } from '../engine/guard/guard.js'
import type { Node, Recipe } from '../engine/predicates/node.js'
import type { FlatFailure } from '../engine/operators/inner-assertions.js'
import type { Operator } from '../engine/operators/operator.js'
import type { Adapter, RunnerExpect } from '../runner-api/adapter.js'
import type { Criterion } from '../engine/values/asymmetric.js'
import type { Kind } from '../engine/values/kind.js'
import type { Misuse } from '../engine/values/misuse.js'
import { STATE_KEY } from './globals.js'
import type { CurrentSettings } from './settings.js'
import type { Timers } from './timers.js'

/** Raise it when a copy of the version before could not work with this state, or with this engine. */
const VERSION = 2

/** Values that this package made, each with what is known of it. A proxy can fake any property, but not a place here. */
export interface Register<T> {
  get(value: unknown): T | undefined
  has(value: unknown): boolean
  set(value: object, known: T): unknown
}

const register = <T>(): Register<T> => new WeakMap<object, T>()
const later = <T>(): T | undefined => undefined

function create() {
  const settings: CurrentSettings = {
    strict: false,
    colors: false,
    showCode: true,
    information: true,
    brief: undefined,
    maxLines: 100,
    maxLength: 8000,
    maxItems: 1_000_000,
  }
  return {
    version: VERSION,
    settings,

    /** A file of the copy whose engine is used. */
    home: later<string>(),
    engine: later<Engine>(),
    /** The engine is built as a plain script, with no exports, so it hands itself over here. */
    offeredEngine: later<Engine>(),
    compileEngine: later<() => void>(),
    /** Taken at set-up, before a test can mock them. */
    globals: later<object>(),
    readFile: later<(pathOrUrl: string) => string>(),
    timers: later<Timers>(),

    /** That of the set-up entry, if one was loaded. */
    adapter: later<Adapter>(),
    /** Made with the first chain. Until then, the runner's hooks have nothing to do. */
    guard: later<Guard>(),
    /** The runner's `expect` behind each of ours. */
    unwrapped: register<RunnerExpect>(),
    matchers: {} as Record<string, FlatMatcher>,
    /** The flat names that the runner has from us. */
    givenNames: new Set<string>(),

    plugins: { added: [] as (Operator | string)[], revision: 0 },
    /** The value types that `use` has added, latest first. Each gives the kind of a value that is its own. */
    userTypes: { list: [] as { kindFor(value: object): Kind | undefined }[] },

    valueTypes: register<true>(),
    criteria: register<Criterion>(),
    /** Whether any condition or predicate that is a function has been made. */
    hasFunctionMatchers: false,
    messages: register<string>(),
    nodes: register<Node>(),
    recipes: register<Recipe>(),
    /** Our errors, each with its stack frames. */
    errors: register<string>(),
    /** The equality testers that we have put on a runner's list. */
    testers: register<true>(),
    thrownMisuses: register<true>(),
    /** Chains such as `resolves.to.be.true`, which are promises and functions at once. */
    awaitedChains: register<true>(),

    /** The block whose callback is running right now. It is set only synchronously, so concurrent tests cannot mix. */
    block: later<Block>(),
    /** A flat matcher's error is made by the runner, and has only our text. This is the data behind the latest. */
    flatFailure: later<FlatFailure>(),
    latestMisuse: later<Misuse>(),
    /** Counts that only grow. Comparing them before and after a user's function shows what that function did. */
    tally: { assertions: 0, conditionsBuilt: 0, conditionsRun: 0 },
  }
}

export type State = ReturnType<typeof create>

function find(): State {
  const known = (globalThis as Record<symbol, State | undefined>)[STATE_KEY]
  if (known && known.version !== VERSION) {
    throw new Error(
      `Two versions of expect-grappa that cannot work together are loaded; the first is ${known.home ?? 'bundled'}. ` +
        'Find the other with `npm ls expect-grappa`, and install one version only.',
    )
  }
  const value = known ?? create()
  if (!known) Object.defineProperty(globalThis, STATE_KEY, { value, configurable: true })
  return value
}

export const state: State = find()
