// This file runs with fake timers that the runner's configuration turns on.
import assert from 'node:assert/strict'
import { PassThrough } from 'node:stream'
import { expect } from 'expect-grappa'
import { Response } from 'node-fetch'
import { failureOf } from './response-table.js'

test('the limit on reading a body holds under fake timers', async () => {
  assert.ok(setTimeout.clock)
  const endless = new Response(new PassThrough())
  assert.match((await failureOf(() => expect(endless).to.have.body)).message, /did not end within 3 seconds/)
})
