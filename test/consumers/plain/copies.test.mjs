import assert from 'node:assert/strict'
import { test } from 'node:test'

if (process.env.FIRST === 'plugin') await import('./nested/plugin.mjs')
const { expect } = await import('expect-grappa/node-test')
await import('./nested/plugin.mjs')

test('the plugin’s word works, on the engine of the set-up entry', () => {
  expect('happy').to.be.happy
  assert.throws(() => expect([]).to.have.length(1), /\nReasons\n/)
})
