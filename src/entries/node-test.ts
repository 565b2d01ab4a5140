// `expect-grappa/node-test`: the entry for `node:test`.
import { beforeEach } from 'node:test'
import { setUpNodeTest } from '../runners/node-test/adapter.js'
import './common/import-engine.js'

export { expect } from '../startup/core.js'
export * from './common/public-api.js'

setUpNodeTest(beforeEach as never)
