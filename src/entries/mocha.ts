// `expect-grappa/mocha`: Mocha's entry.
import { setUpMocha } from '../runners/mocha/adapter.js'
import './common/import-engine.js'

export { expect } from '../startup/core.js'
export * from './common/public-api.js'

/** The guard, as root hooks for `mocha --require expect-grappa/mocha`. */
export const mochaHooks = setUpMocha()
