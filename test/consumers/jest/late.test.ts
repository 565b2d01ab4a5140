import { expect, test } from './runner.js'

test('leaves a chain for after the end of the file', () => {
  const { execFile } = require('node:child_process')
  execFile(process.execPath, ['-e', 'setTimeout(() => {}, 300)'], () => void expect(1).to.equal(1))
})
