// The package's root, `expect-grappa`. It imports the engine, and sets up no runner.
import { adoptEngine } from '../startup/core.js'
import { engine } from '../engine/engine.js'

export { expect } from '../startup/core.js'
export * from './common/public-api.js'

adoptEngine(engine)
