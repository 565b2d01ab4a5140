import { setUpMocha } from './core.js'
import './set-up/runners/engine.js'

export { expect } from './core.js'
export * from './public.js'

/** The guard, as root hooks for `mocha --require expect-grappa/mocha`. */
export const mochaHooks = setUpMocha()
