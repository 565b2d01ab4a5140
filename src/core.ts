// The small file that every entry point loads. It runs in each test file, so it holds `set-up` and no more.
export * from './set-up/api.js'
export { setUpJest } from './set-up/jest.js'
export { matchers } from './set-up/matchers.js'
export { deferEngine, engine } from './set-up/load-engine.js'
export { expect, given, should, softly, the } from './set-up/starters.js'
export { setUpVitest } from './set-up/vitest.js'
export { withChains } from './set-up/with-chains.js'
export { configure } from './shared/settings.js'
