// A plugin may bring its own copy of this package, from any release. Its words must reach our chains, whichever copy
// loads first. Copies keep their shared state in one of two layouts, and this file serves both: the record of
// `base/shared-state.ts`, and, in the oldest releases, a Map of named slots.
import { settings, type CurrentSettings } from '../base/settings.js'
import { shared, sharedRegister } from '../base/shared-state.js'
import { current } from '../runner-api/adapter.js'
import type { FlatMatcher } from '../engine/matchers/flat-matchers.js'
import type { Operator } from '../engine/operators/operator.js'
import { criteria } from '../engine/values/criteria.js'
import { givenNames, matchers } from './flat-matchers.js'
import { engine } from './load-engine.js'

/** The key of `globalThis` under which the oldest releases keep their Map of slots. */
const SLOTS = Symbol.for('expect-grappa.slots.v1')

type Slots = Map<string, unknown>

/**
 * A copy that uses slots was loaded first. We take on its settings and plugins, and see the plugins that it adds later.
 */
function adoptSlots(slots: Slots): void {
  if (slots.get('settings') === settings) return
  const { brief, ...others } = (slots.get('settings') ?? {}) as Partial<CurrentSettings>
  // In the slots, `brief: false` is only the default, and does not ask for the full layout.
  Object.assign(settings, others, brief && { brief })
  const plugins = shared('plugins', () => slots.get('plugins') as { added: (Operator | string)[] } | undefined)
  shared('userTypes', () => slots.get('value-types'))
  const flat = (slots.get('matchers') ?? {}) as Record<string, FlatMatcher>
  const names = plugins?.added.flatMap((plugin) => (typeof plugin === 'string' ? [] : (plugin.flat ?? [])))
  for (const name of names ?? []) if (flat[name]) Object.assign(matchers, { [name]: flat[name] })
  slots.set('settings', settings)
}

/**
 * Fills the slots for a copy that loads later. That copy assigns its own engine and then reads the slot, which gives
 * ours.
 */
function offerSlots(): void {
  const slots: Slots = new Map<string, unknown>([
    ['installation', Object.defineProperty({}, 'engine', { get: engine, set() {} })],
    ['set-up', Object.defineProperty({}, 'expect', { get: () => current.adapter?.expect, set() {} })],
    ['settings', settings],
    ['matchers', matchers],
    ['flat-names', givenNames],
    ['register of criteria', criteria],
  ])
  Object.defineProperty(globalThis, SLOTS, { value: slots, configurable: true })
}

/**
 * Creates the fields of the shared record that some releases read without checking for them. Our engine would create them
 * only when it is loaded. No released copy reads a new field, so add none here.
 */
function createExpectedFields(): void {
  const registers = 'valueTypes messages nodes recipes errors testers thrownMisuses awaitedChains'
  for (const name of registers.split(' ')) sharedRegister(name)
  shared('plugins', () => ({ added: [], revision: 0 }))
  shared('userTypes', () => ({ list: [] }))
}

export function serveOtherCopies(): void {
  const slots = (globalThis as Record<symbol, Slots | undefined>)[SLOTS]
  if (slots) adoptSlots(slots)
  else offerSlots()
  createExpectedFields()
}
