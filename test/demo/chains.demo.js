import { expect, given, should, the } from 'expect-grappa/vitest'
import { checkOut, fetchOrder, formatPrice, staff } from './shop.js'

test('an order lists its items', () => {
  const order = checkOut(['tea', 'teapot'])
  expect(order.items).toHaveLengthOf(2)
  expect(order).to.have.key('items').that.contains.only('teapot', 'tea')
  expect(order).toEqual({ id: should.be.above(0), items: should.not.be.empty, total: should.be.closeTo(1250.1, 1e-9) })
})

test('an empty basket is refused', () => {
  the(checkOut).when.apply([]).to.throw(RangeError, 'empty')
})

test('an order can be fetched', async () => {
  await expect(fetchOrder(7)).resolves.to.have.subset({ id: 7, items: ['teapot'] })
})

test('the staff list is in order', () => {
  given(staff, (it) => {
    it.is.sortedBy('id')
    it.has.each(should.have.key('role').that.is.oneOf(['admin', 'dev']))
  })
})

test('on purpose: user 17 is an admin', () => {
  expect(staff).to.contain({ id: 17, name: 'user17', role: 'admin' }) // fails: item 17 is nearest
})

test('on purpose: a price is grouped in thousands', () => {
  expect(formatPrice(1250)).to.equal('1 250 kr') // fails: a no-break space
})

test('on purpose: tea and a biscuit cost 0.30', () => {
  const expected = { id: should.be.above(0), items: ['tea', 'biscuit'], total: 0.3 }
  expect(checkOut(['tea', 'biscuit'])).toBeEqualTo(expected) // fails: float rounding
})
