// Every runner's entry imports this file. It has the engine read from its file, or else imports the engine.
import { adoptEngine, deferEngine } from '../../startup/core.js'

// The CommonJS build uses `import-engine.commonjs.ts` in the place of this file.
if (!deferEngine()) {
  const { engine } = await import('../../engine/engine.js')
  adoptEngine(() => engine)
}
