// `expect-grappa/matchers`: the flat matchers alone, for any `expect.extend`.
import './common/import-engine-now.js'

export { matchers } from '../startup/core.js'
export type { GrappaMatchers } from '../engine/types/words.generated.js'
