import { misuse, no, testCases, yes } from '../../../../support/cases.js'

testCases('ordered', () => [
  yes(new Set([1, 2]), (it) => it.have.ordered.members([1, 2])),
  no([2, 1], (it) => it.have.ordered.members([1, 2])).says('the same items in another order'),
  yes([{ id: 1, a: 1 }, 2], (it) => it.have.ordered.excluding('id').members([{ a: 1 }, 2])),
  no([{ id: 1, a: 1 }, 2], (it) => it.excluding('id').have.ordered.members([2, { a: 1 }])).says('another order'),
  misuse([1], (it) => it.ordered.equal([1])).says('`ordered` has no meaning'),
])
