// What the shared tests import as "libraries" under Vitest.
import { createRequire } from 'node:module'
import { Window } from 'happy-dom'

// @golevelup/ts-jest works only under Jest.
export { mock as mockObject, mockDeep as createMock } from 'vitest-mock-extended'
export const happyWindow = new Window()

// Loaded on first use, as only one test file needs them.
const require = createRequire(import.meta.url)
export const fastify = (...args) => require('fastify')(...args)
export const playwright = {
  get request() {
    return require('playwright-core').request
  },
}
