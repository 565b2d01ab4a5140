// Chains that belong to no test that the guard knows.
import { test } from 'bun:test'
import { expect } from 'expect-grappa/bun'

expect('outside').to.equal

test.concurrent('one of several', () => void expect('concurrent').to.be)
test.concurrent('another', () => {})
