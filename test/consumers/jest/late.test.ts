import { execFile } from 'node:child_process'
import { expect, test } from './runner.js'

test('leaves a chain for after the end of the file', () => {
  execFile(process.execPath, ['-e', 'setTimeout(() => {}, 300)'], () => void expect(1).to.equal(1))
})
