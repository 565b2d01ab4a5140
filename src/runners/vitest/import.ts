// Gets Vitest's exports, from the global object if they are there: an import costs every test file a call to the main
// process. The import is dynamic, so that `setUpVitest` can explain a failure to load Vitest. The CommonJS build uses
// `import.commonjs.ts` in the place of this file.
import { vitest as fromGlobal } from './import.commonjs.js'

export const vitest: object | undefined = fromGlobal ?? (await import('vitest').catch(() => undefined))
