// Vitest transforms a set-up file, and sends it to the worker of each test file, but leaves that file's imports to Node.
// So Vitest's entry is built to be tiny, and has all that it needs from this file.
export { setUpVitest } from '../../runners/vitest/set-up.js'
export * from '../../startup/core.js'
