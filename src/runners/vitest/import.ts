// Vitest has its own exports at hand, and an import costs every test file a call to the main process.
// Where one is needed it is not static, as that one's failure could not be explained. The CommonJS build takes the file beside this one.
import { vitest as atHand } from './import.commonjs.js'

export const vitest: object | undefined = atHand ?? (await import('vitest').catch(() => undefined))
