// The engine stays unloaded for as long as no test has failed.
const hasEngine = () => globalThis[Symbol.for('expect-grappa.state')].engine !== undefined

test('passing assertions, and a failure that is caught', () => {
  expect({ a: 1 }, 'a message').toEqual({ a: 1 })
  expect.soft('a').toBe('a')
  expect(() => expect('A').toBe('a')).toThrow()
})

test('have not loaded the engine', () => expect(hasEngine()).toBe(false))
