// The twin of `import-engine.ts` for the CommonJS build, which has no top-level `await`.
import type { Engine } from '../../engine/engine.js'
import { adoptEngine, deferEngine } from '../../startup/core.js'

// eslint-disable-next-line @typescript-eslint/no-require-imports -- only the CommonJS build has this file
if (!deferEngine()) adoptEngine(() => (require('../../engine/engine.js') as { engine: Engine }).engine)
