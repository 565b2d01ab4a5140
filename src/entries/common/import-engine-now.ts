// The entries that set up no runner import this file. It has no top-level `await`, so that any bundler can take it.
import { engine } from '../../engine/engine.js'
import { adoptEngine } from '../../startup/core.js'

// The CommonJS build uses `import-engine-now.commonjs.ts` in the place of this file.
adoptEngine(() => engine)
