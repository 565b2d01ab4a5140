// The first releases kept their state in named slots. A plugin may bring a copy of one, whose words must still reach us.
import type { Engine } from '../engine.js'
import { state } from '../shared/state.js'

const SLOTS = Symbol.for('expect-grappa.slots.v1')

export function serveEarlierVersions(engine: () => Engine): void {
  if (SLOTS in globalThis) return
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
