// What the shared tests import as "libraries" under Jest.
export { mock as mockObject } from 'jest-mock-extended'

/** happy-dom is ESM only, which Jest cannot load here. */
export const happyWindow = undefined

// These have ESM-only dependencies, or look at their own files, so Node itself loads them.
const load = process.getBuiltinModule('node:module').createRequire(`${process.cwd()}/`)

export const fastify = (...args) => load('fastify')(...args)
export const playwright = {
  get request() {
    return load('playwright-core').request
  },
}
