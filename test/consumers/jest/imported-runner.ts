import { jest } from '@jest/globals'

export { describe, expect as runnersExpect, test } from '@jest/globals'
export { expect } from 'expect-grappa/jest-globals'
export const fn = jest.fn
