// What the shared tests import as "libraries" under Jest.
export { mock as mockObject } from 'jest-mock-extended'

/** happy-dom is ESM only, which Jest cannot load here. */
export const happyWindow = undefined
