// What the shared tests import as "runner" under Vitest.
import { vi } from 'vitest'

export { expect } from 'expect-grappa/vitest'
export const runner = 'vitest'
export const { fn } = vi
export const mocker = vi
