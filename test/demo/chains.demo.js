// Step 3. New tests as chains, in strict mode.
import 'expect-grappa/strict'
import { expect, should } from 'expect-grappa/vitest'
import { checkOut, fetchOrder, staff } from './shop.js'

test('an empty basket is refused', () => {
  expect(() => checkOut([])).to.throw(RangeError, 'empty')
})

test('an order can be fetched', async () => {
  await expect(fetchOrder(7)).resolves.to.have.subset({ id: 7, items: ['teapot'] })
})

test('tea and a biscuit cost 0.30', () => {
  const order = checkOut(['tea', 'biscuit'])
  expect(order).to.have.subset({ id: should.be.above(0), total: 0.3 }) // fails: float rounding
})

test('a profile has neither a role nor a password', () => {
  expect(staff[0]).not.to.have.keys('role', 'password') // fails: strict mode
})
