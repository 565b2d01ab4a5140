import { expect } from 'expect-grappa/node-test'
import { test } from 'node:test'

expect(1).to.equal
test('passes', () => {})
