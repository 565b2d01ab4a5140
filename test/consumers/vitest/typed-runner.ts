import { type Mock, vi } from 'vitest'

export { expect } from 'expect-grappa/vitest'
export const { fn, spyOn } = vi
export declare function mockOf<T extends Parameters<Mock['mockImplementation']>[0]>(): Mock<T>
