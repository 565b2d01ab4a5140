// What `chains.audited.ts` imports under Vitest.
export { expect } from 'expect-grappa/vitest'
export { test } from 'vitest'
