// Step 2. All of these tests pass, but two of them check nothing.
import { checkOut, staff } from './shop.js'

test('each manager has a name', () => {
  for (const manager of staff.filter(({ role }) => role === 'manager')) {
    expect(manager.name).toMatch(/^user/)
  }
})

test('an empty basket is refused', () => {
  expect(() => checkOut(undefined)).toThrow()
})

test('an order has an id', () => {
  expect(checkOut(['tea']).id).toBe(1042)
})
