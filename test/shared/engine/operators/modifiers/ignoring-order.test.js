import { should } from 'expect-grappa'

test('ignoringOrder never swaps a Map’s key with its value', () => {
  should(new Map([[1, 2]])).not.ignoringOrder.equal(new Map([[2, 1]]))
})
