// The small file that every entry point loads. It runs in each test file, so it holds `set-up` and no more.
export * from './set-up/api.js'
export { adoptEngine, deferEngine, engine } from './set-up/load-engine.js'
export { matchers, offerMatchers, sampleAssertion } from './set-up/matchers.js'
export { expect, given, should, softly, the } from './set-up/starters.js'
export { givingWay, unwrapped, withChains } from './set-up/with-chains.js'
export { configure } from './shared/settings.js'
export { state } from './shared/state.js'
