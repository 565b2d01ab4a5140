import { jest } from '@jest/globals'

export { expect } from 'expect-grappa/jest-globals'
export const { fn, spyOn } = jest
export declare function mockOf<T extends (...args: never[]) => unknown>(): jest.Mock<T>
