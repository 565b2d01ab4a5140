// The twin of `import-engine.ts` for the CommonJS build, which has no top-level `await`.
import { adoptEngine, deferEngine } from '../../startup/core.js'

// eslint-disable-next-line @typescript-eslint/no-require-imports -- only the CommonJS build has this file
if (!deferEngine()) require('../../engine/engine.js')
// If the engine was imported, put it to use, unless another copy of the package has already supplied one.
adoptEngine()
