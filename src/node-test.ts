import { after, afterEach, beforeEach } from 'node:test'
import { setUpNodeTest } from './core.js'
import './set-up/runners/engine.js'

export { expect } from './core.js'
export * from './public.js'

setUpNodeTest({ after, afterEach, beforeEach })
