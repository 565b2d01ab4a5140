// `expect-grappa/matchers`: the flat matchers alone, for any `expect.extend`.
import { adoptEngine } from '../startup/core.js'
import { engine } from '../engine/engine.js'

export { matchers } from '../startup/core.js'
export type { GrappaMatchers } from '../engine/types/words.generated.js'

adoptEngine(engine)
