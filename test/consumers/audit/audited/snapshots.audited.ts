test('writes inline snapshots', async () => {
  expect('first').toMatchInlineSnapshot()
  await expect(Promise.resolve('second')).resolves.toMatchInlineSnapshot()
  expect(() => JSON.parse('')).toThrowErrorMatchingInlineSnapshot()
})
