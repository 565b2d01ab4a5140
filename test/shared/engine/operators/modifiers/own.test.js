import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { Point } from '../../../../support/subjects.js'

testCases('own', () => [
  yes(new Point(1), (it) => it.have.own.property('x', 1)),
  yes([], (it) => it.have.own.properties('length')),
  no(new Point(), (it) => it.have.own.properties({ double: 0 })).says('it is inherited', 'the own property'),
  no({ a: {} }, (it) => it.strictly.have.own.property('a', {})).says('compares by ==='),
  misuse({ a: 1 }, (it) => it.have.own.key('a')).says('`own` has no meaning'),
])
