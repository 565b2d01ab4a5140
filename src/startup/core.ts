// The small file that every entry point loads. It runs in each test file, so it holds `set-up` and no more.
export * from './api.js'
export { adoptEngine, deferEngine, engine } from './load-engine.js'
export { matchers, offerMatchers, sampleAssertion } from './flat-matchers.js'
export { expect, given, should, softly, the } from './starters.js'
export { givingWay, unwrapped, withChains } from './with-chains.js'
export { configure } from '../base/settings.js'
export { state } from '../base/shared-state.js'
