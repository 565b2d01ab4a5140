// Step 1. These tests use only the runner's own matchers, and import nothing from expect-grappa.
import { checkOut, formatPrice } from './shop.js'

test('a price is grouped in thousands', () => {
  expect(formatPrice(1250)).toBe('1 250 kr') // fails: a no-break space
})

test('an order is sent to the kitchen', () => {
  const calls = []
  checkOut(['tea'], (event, order) => calls.push([event, order.id]))
  expect(calls).toEqual([[1042, 'ordered']]) // fails: another order
})

test('an order lists its items', () => {
  expect(checkOut(['tea']).items).toEqual(['tea'])
})
