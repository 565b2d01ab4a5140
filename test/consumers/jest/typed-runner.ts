import type {} from 'expect-grappa/jest'

const globalExpect = expect

export { globalExpect as expect }
export const { fn, spyOn } = jest
export declare function mockOf<T extends (...args: never[]) => unknown>(): jest.Mock<ReturnType<T>, Parameters<T>>
