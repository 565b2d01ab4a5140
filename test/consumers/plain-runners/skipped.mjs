import { expect } from 'expect-grappa/node-test'
import { describe, it } from 'node:test'
import { setTimeout as later } from 'node:timers/promises'

describe('at once', { concurrency: true }, () => {
  it('a faulty test', () => later(5).then(() => void expect(1).to.be))
  it('one that skips', (context) => later(50).then(() => context.skip()))
})
