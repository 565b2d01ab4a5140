// The package's root, `expect-grappa`. It imports the engine, and sets up no runner.
import './common/import-engine-now.js'

export { expect } from '../startup/core.js'
export * from './common/public-api.js'
