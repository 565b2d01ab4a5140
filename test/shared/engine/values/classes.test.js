import { statSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { should } from 'expect-grappa'
import { mocker, runner } from 'runner'
import { no, testCases, yes, equal } from '../../../support/cases.js'
import { Point } from '../../../support/subjects.js'
const fakedDate = (name, Parent) => new { [name]: class extends Parent {} }[name](0)
const withConstructor = (value, constructor) => Object.defineProperty(value, 'constructor', { value: constructor })

testCases('classes', () => [
  equal(yes, Object.create(null), {}),
  equal(no, new Point(), Object.assign(Object.create(null), { x: 0 }))
    .says('it is a Point, not a plain object')
    .doubted(),
  equal(yes, fakedDate('ClockDate', Date), new Date(0)),
  equal(yes, fakedDate('MockDate', Date), new Date(0)),
  equal(no, fakedDate('OwnDate', Date), new Date(0))
    .says('it is another 1970-01-01T00:00:00.000Z: its class is OwnDate, not Date')
    .doubted(),
  equal(no, fakedDate('ClockDate', Point), new Point()).says('it is a ClockDate, not a Point').doubted(),
  equal(yes, withConstructor(fakedDate('Faked', Date), Date), new Date(0)),
  equal(
    no,
    new (class Buffer {
      x = 0
    })(),
    new (class Buffer {
      x = 0
    })(),
  )
    .says('it is of another class that is also named Buffer')
    .doubted(),
  equal(
    no,
    new (class URL {
      x = 0
    })(),
    new (class URL {
      x = 1
    })(),
  ).says('it is of another class that is also named URL', 'x is 0, not 1'),
  equal(yes, runInNewContext('[new Map([[1, /a/]]), new RangeError("a")]'), [new Map([[1, /a/]]), new RangeError('a')]),
  equal(no, new Map([[1, 2]]), new Map([[2, 1]])).says('.get(2) is missing (expected 1)', '.get(1) is extra: 2'),
  no(new Map([[1, 2]]), (it) => it.ignoringOrder.equal(new Map([[2, 1]]))).says(
    '.get(2) is missing (expected 1)',
    '.get(1) is extra: 2',
  ),

  yes({ then() {} }, (it) => it.have.key('then')),
  equal(no, { cause: new Error('a') }, { cause: new Error('a', { cause: undefined }) })
    .says('cause.cause is missing (expected undefined)')
    .doubted(),
])

const foreign = (code) => runInNewContext(`(${code})`)

test('built-in kinds are recognised across realms', () => {
  should(foreign('new TypeError()')).be.a(Error).and.not.a(RangeError).and.an('error')
  should(foreign('new Map([[1, 2]])')).have.key(1)
  should(foreign('new Date(0)')).be.before(new Date(1))
  should('a').match(foreign('/a/'))
  should(() => new URL('no')).throw(TypeError)
  should(foreign('RangeError')).inherit(Error)
})

test.each([
  ['fake timers', () => mocker.useFakeTimers({ now: 5 })],
  ...(runner === 'vitest' ? [['a set system time', () => mocker.setSystemTime(5)]] : []),
])('Dates are Dates under %s', (_, fake) => {
  const [real, { mtime }] = [new Date(5), statSync('.')]
  fake()
  try {
    should(real).equal(new Date()).and.be.a(Date)
    should(structuredClone(new Date())).equal(new Date())
    should(mtime).be.a(Date).and.equal(new Date(mtime.getTime()))
  } finally {
    mocker.useRealTimers()
  }
})
