test('writes inline snapshots', async () => {
  expect({ lines: ['that', 'move', 'the', 'rest'] }).toMatchInlineSnapshot()
  expect([].at(0)).not.toBeNull() // finds always-present
  expect('first').toMatchInlineSnapshot()
  await expect(Promise.resolve('second')).resolves.toMatchInlineSnapshot()
  expect(() => JSON.parse('')).toThrowErrorMatchingInlineSnapshot()
})
