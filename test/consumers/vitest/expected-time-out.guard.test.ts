import { expect } from 'expect-grappa/vitest'
import { test } from 'vitest'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

test.fails('passes: it is expected to fail', { timeout: 20 }, () => tick(80).then(() => void expect(1).to.equal))
test('passes: while the test before leaves a chain unfinished', () => tick(200))
