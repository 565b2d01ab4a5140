import { expect as ours } from 'expect-grappa/jest'

test('fails: not the very same', () => {
  expect({ x: 1 }).to.equal({ x: 1 })
})

test('passes: the imported expect has chains, and the global one the words that are free', () => {
  ours({ x: 1 }).to.equal({ x: 1 })
  expect({ x: 1 }).should.equal({ x: 1 })
})

test('fails: a matcher named should', () => {
  expect.extend({ should: () => ({ pass: false, message: () => 'a matcher named should' }) })
  ;(expect(1) as unknown as { should(): void }).should()
})
