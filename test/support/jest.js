// What the shared tests import as "runner" under Jest.
export const { expect } = globalThis
export const runner = 'jest'
export const mocker = jest
export const fn = (...args) => jest.fn(...args)
