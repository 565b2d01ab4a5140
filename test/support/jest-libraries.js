// What the shared tests import as "libraries" under Jest.
export { mock as mockObject } from 'jest-mock-extended'
export { createMock } from '@golevelup/ts-jest'

/** happy-dom is ESM only, which Jest cannot load here. */
export const happyWindow = undefined

// Loaded on first use, as only one test file needs them.
export const fastify = (...args) => jest.requireActual('fastify')(...args)
export const playwright = {
  get request() {
    return jest.requireActual('playwright-core').request
  },
}
