import { setUpMocha } from './runners/mocha/adapter.js'
import './set-up/engine/import.js'

export { expect } from './core.js'
export * from './public.js'

/** The guard, as root hooks for `mocha --require expect-grappa/mocha`. */
export const mochaHooks = setUpMocha()
