// Nothing is asked of the engine, and so none of it is compiled, for as long as no test has failed.
const state = globalThis[Symbol.for('expect-grappa.state')]
const asked = []
state.engine = new Proxy(state.engine, { get: (engine, name) => (asked.push(name), engine[name]) })

test('passing assertions, and a failure that is caught', () => {
  expect({ a: 1 }, 'a message').toEqual({ a: 1 })
  expect.soft('a').toBe('a')
  expect(() => expect('A').toBe('a')).toThrow()
})

test('have not loaded the engine', () => expect(asked).toEqual([]))
