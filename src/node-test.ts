import { beforeEach } from 'node:test'
import { setUpNodeTest } from './runners/node-test/adapter.js'
import './set-up/engine/import.js'

export { expect } from './core.js'
export * from './public.js'

setUpNodeTest(beforeEach as never)
