import assert from 'node:assert/strict'
import { fork, spawn } from 'node:child_process'
import { text } from 'node:stream/consumers'
import { test } from 'node:test'
import { Worker } from 'node:worker_threads'

const STARTS = {
  fork: () => fork('child.mjs', { silent: true }),
  spawn: () => spawn(process.execPath, ['--import', 'expect-grappa/node-test', 'child.mjs']),
  Worker: () => new Worker('./child.mjs', { stdout: true }),
}

for (const [name, start] of Object.entries(STARTS)) {
  test(name, async () => assert.equal(await text(start().stdout), 'hello\n'))
}
