// The first releases kept their state in named slots. A plugin may bring a copy of one, whose words must still reach us.
import type { Engine } from '../engine/engine.js'
import { type State, state } from '../base/shared-state.js'

const SLOTS = Symbol.for('expect-grappa.slots.v1')

/** Such a copy was loaded first. What it has added counts, and so does what it adds later. */
function takeOver(slots: Map<string, unknown>): void {
  if (slots.get('settings') === state.settings) return
  const { brief, ...settings } = (slots.get('settings') ?? {}) as Partial<State['settings']>
  // There, `false` is only the default.
  Object.assign(state.settings, settings, brief && { brief })
  state.plugins = (slots.get('plugins') ?? state.plugins) as State['plugins']
  state.userTypes = (slots.get('value-types') ?? state.userTypes) as State['userTypes']
  const flat = (slots.get('matchers') ?? {}) as State['matchers']
  for (const name of state.plugins.added.flatMap((plugin) => (typeof plugin === 'string' ? [] : (plugin.flat ?? []))))
    if (flat[name]) state.matchers[name] = flat[name]
  slots.set('settings', state.settings)
}

export function serveEarlierVersions(engine: () => Engine): void {
  const earlier = (globalThis as Record<symbol, Map<string, unknown> | undefined>)[SLOTS]
  if (earlier) return takeOver(earlier)
  // Such a copy assigns its own engine, and then asks for the engine.
  const installation = Object.defineProperty({}, 'engine', { get: engine, set() {} })
  const setUp = Object.defineProperty({}, 'expect', { get: () => state.adapter?.expect, set() {} })
  const slots = new Map<string, unknown>([
    ['installation', installation],
    ['set-up', setUp],
    ['settings', state.settings],
    ['matchers', state.matchers],
    ['flat-names', state.givenNames],
    ['register of criteria', state.criteria],
  ])
  Object.defineProperty(globalThis, SLOTS, { value: slots, configurable: true })
}
