// Every runner's entry imports this file. It puts off loading the engine until first use, or else imports the engine
// now.
import { adoptEngine, deferEngine } from '../../startup/core.js'

// The CommonJS build uses `import-engine.commonjs.ts` in the place of this file.
if (!deferEngine()) await import('../../engine/engine.js')
// If the engine was imported, put it to use, unless another copy of the package has already supplied one.
adoptEngine()
