import { adoptEngine } from './core.js'
import './engine.js'

export { expect } from './core.js'
export * from './public.js'

adoptEngine()
