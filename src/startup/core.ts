// The root of `core.js`, the small file that every entry point loads. It runs in each test file, so it has none of the
// engine. Importing `timers.js` saves the real timers before a test can fake them.
import '../base/timers.js'
import { serveOtherCopies } from './other-copies.js'

export { configure } from '../base/settings.js'
export * from './api.js'
export { matchers, offerMatchers, sampleAssertion } from './flat-matchers.js'
export { adoptEngine, deferEngine, engine } from './load-engine.js'
export { expect, given, should, softly, the } from './starters.js'
export { withChainsOnFreeWords, unwrapped, withChains } from './with-chains.js'

serveOtherCopies()
