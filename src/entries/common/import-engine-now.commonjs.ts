// The twin of `import-engine-now.ts` for the CommonJS build, which need not parse the engine if a runner's entry has supplied one.
import type { Engine } from '../../engine/engine.js'
import { adoptEngine } from '../../startup/core.js'

// eslint-disable-next-line @typescript-eslint/no-require-imports -- only the CommonJS build has this file
adoptEngine(() => (require('../../engine/engine.js') as { engine: Engine }).engine)
