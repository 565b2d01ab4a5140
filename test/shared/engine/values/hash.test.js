import { no, testCases, yes } from '../../../support/cases.js'
import { html } from '../../../support/samples.js'
import { nested, range } from '../../../support/subjects.js'

testCases('pairing by hash', () => {
  const [mark, other, pending] = [Symbol('a'), Symbol('a'), Promise.resolve()]
  const things = () => [
    mark,
    other,
    pending,
    Math.abs,
    0,
    -0,
    NaN,
    1n,
    '1',
    null,
    undefined,
    [1, 2],
    [2, 1],
    { [mark]: 1 },
    new Set([1, 2]),
    new Map([[1, 2]]),
    new Date(1),
    html('<p>a'),
    nested(10),
    range(80),
  ]
  return [
    yes(things(), (it) => it.have.members(things().reverse())),
    yes(things(), (it) => it.be.unique),
    yes([{ mark }, { other }, { pending }], (it) => it.have.members([{ pending }, { other }, { mark }])),
    no([mark, other, mark], (it) => it.be.unique).says('Symbol(a) is at [0, 2]'),
    no([pending, pending], (it) => it.be.unique).says('[Promise] is at [0, 1]'),
    ...things().map((thing, at) => no([...range(3, (n) => n + 5), thing, things()[at]], (it) => it.be.unique)),
    yes([{ a: [1, 2] }, { a: [3] }], (it) => it.ignoringOrder.equal([{ a: [3] }, { a: [2, 1] }])),
    yes(
      range(40, (n) => ({ '': n, x: -n })),
      (it) => it.approximately(0.1).ignoringOrder.equal(range(40, (n) => ({ '': 39.05 - n, x: n - 39 }))),
    ),
  ]
})
