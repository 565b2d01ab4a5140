// The engine: all that a test file needs only once it uses us. `tools/generate/engine-script.ts` builds it so that each
// of its modules runs when one of that module's exports is first read.
import * as engine from './members.js'

export { engine }
export type Engine = typeof engine
