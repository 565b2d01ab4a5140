// The package's root, `expect-grappa`. It loads the engine at once, and sets up no runner.
import { adoptEngine } from '../startup/core.js'
import '../engine/engine.js'

export { expect } from '../startup/core.js'
export * from './common/public-api.js'

adoptEngine()
