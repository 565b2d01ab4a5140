import { mockObject } from 'libraries'
import { misuse, no, testCases, yes, equal } from '../../../support/cases.js'
import { Unruly } from '../../../support/classes.js'

const matcherOf = (test) =>
  Object.assign(Object.create(null), { asymmetricMatch: test, toString: () => 'Own', toAsymmetricMatcher: () => 'Own' })

const sayingYes = () =>
  new Proxy(
    {},
    { has: () => true, get: (_, name) => (typeof name === 'symbol' || name === 'then' ? undefined : () => true) },
  )

testCases('mocks and matchers', () => [
  equal(
    yes,
    1,
    matcherOf((n) => n === 1),
  ),
  equal(
    no,
    2,
    Object.assign(
      Object.create({}),
      matcherOf((n) => n === 1),
    ),
  ).says('it is 2, which is not Own'),
  equal(
    yes,
    1,
    Object.assign(
      Object.create({ getMatcherContext: () => ({}) }),
      matcherOf((n) => n === 1),
    ),
  ),
  equal(no, 1, sayingYes()).says('it is 1, not {}'),
  no(mockObject(), (it) => it.be.an('iterable', 'generator')).says('it is a Mock'),
  no(sayingYes(), (it) => it.be.an('iterable')).says('it is an object'),
  misuse([new Unruly(new Error('no'))], (it) => it.contain(new Unruly())).says(
    '`content` of the value type Unruly threw [Error: no]',
  ),
  misuse([new Unruly('no')], (it) => it.contain(new Unruly())).says(
    '`content` of the value type Unruly threw something',
  ),
])
