// What the shared tests import as "runner" under Vitest.
import { expect as hostExpect, vi } from 'vitest'

export { expect } from 'expect-grappa/vitest'
export const runner = 'vitest'
export const { fn } = vi
export const mocker = vi

export const matchReportFile = (text, path) => hostExpect(text).toMatchFileSnapshot(path)
