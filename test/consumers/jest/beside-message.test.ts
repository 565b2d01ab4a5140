// Beside jest-expect-message, which keeps its form of message, and jest-extended.
test('fails: Custom message:', () => expect(1, 'row 4').toBe(2))
test('fails: they differ only in letter case', () => expect('A', 'row 4').toBe('a'))
test('passes: its options', () => {
  expect(() => expect(1, 'row 4', { showPrefix: false, showMatcherMessage: false }).toBe(2)).toThrow(/^row 4$/)
})
test('fails: toBeArrayOfSize', () => expect.soft([]).toBeArrayOfSize(1))
test('passes: poll', async () => {
  const list = []
  await expect.poll(() => list.concat(list.push(1)), { interval: 1 }).toBeArrayOfSize(4)
})
test('passes: a chain', () => void expect(1).to.be.odd)
