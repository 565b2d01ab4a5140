// `expect-grappa/matchers`: the flat matchers alone, for any `expect.extend`.
import { adoptEngine } from '../startup/core.js'
import '../engine/engine.js'

export { matchers } from '../startup/core.js'
export type { GrappaMatchers } from '../engine/types/words.generated.js'

// Put the engine that was imported above to use, unless another copy of the package has already supplied one.
adoptEngine()
