import { should } from 'expect-grappa'
import { no, testCases, yes, equal } from '../../../support/cases.js'

testCases('things that only look like a known kind', () =>
  [
    { nodeType: 1 },
    { isMobXObservableMap: true },
    { isMobXObservableSet: true },
    { __v_isRef: true },
    { slice() {}, type: 'a', size: 1 },
    { slice() {}, type: 'a' },
    { clone() {}, arrayBuffer() {} },
    { test() {}, and() {}, or() {} },
    { append() {}, has() {}, get() {}, keys: () => ['x'], entries() {}, forEach() {} },
  ].flatMap((members) => {
    const Lookalike = class {}
    Object.assign(Lookalike.prototype, members)
    const make = (x) => Object.assign(new Lookalike(), { x })
    return [equal(yes, make(1), make(1)), equal(no, make(1), make(2)).says('x is 1, not 2')]
  }),
)

test.each(['__v_isRef', 'nodeType', 'type', 'bodyUsed'])(
  'an instance is a record, though it has a field %s',
  (mark) => {
    class Row {
      constructor(n) {
        Object.assign(this, { [mark]: 'x', n })
      }
    }
    should(new Row(1)).equal(new Row(1)).and.not.equal(new Row(2)).and.have.only.keys(mark, 'n')
  },
)
