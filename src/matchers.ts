import { adoptEngine } from './core.js'
import './engine.js'

export { matchers } from './core.js'
export type { GrappaMatchers } from './types/words.generated.js'

adoptEngine()
