// The package's root, `expect-grappa`. It loads the engine at once, and sets up no runner.
import { adoptEngine } from '../startup/core.js'
import '../engine/engine.js'

export { expect } from '../startup/core.js'
export * from './common/public-api.js'

// Put the engine that was imported above to use, unless another copy of the package has already supplied one.
adoptEngine()
