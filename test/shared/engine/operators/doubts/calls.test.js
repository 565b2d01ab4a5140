import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { messageOf, thrownBy } from '../../../../support/failures.js'

const crash = () => {
  throw Object.assign(new TypeError('full'), { code: 1 })
}

test.each([[RangeError], ['secret'], [/secret/], [{ code: 2 }], [new Error('secret')]])(
  'the chain that is advised in the place of `not.throw(%p)` passes',
  (sought) => {
    const [, words] = /`throw\(\)\.([\w.]+)\(…\)`/.exec(messageOf(() => should(crash).not.throw(sought)))
    assert.equal(
      thrownBy(() => words.split('.').reduce((chain, word) => chain[word], should(crash).throw())(sought)),
      undefined,
    )
  },
)

test('`not.throw(B)` is not in doubt once the chain has said that it throws A', () => {
  assert.equal(
    thrownBy(() => should(crash).throw(TypeError).and.not.throw(RangeError)),
    undefined,
  )
  assert.match(
    messageOf(() => should(crash).throw(Error).and.not.throw(TypeError)),
    /it threw \[TypeError: full\]/,
  )
})

test('`not.throw(B)` is still in doubt for a later call that throws something new', () => {
  const parse = (text) => {
    throw text === '' ? new TypeError('empty') : new SyntaxError('bad')
  }
  assert.match(
    messageOf(() => should(parse).when.apply('').throw(TypeError).and.when.apply('x').not.throw(RangeError)),
    /strict mode: this passes if it means that it may throw anything else/,
  )
})
