import assert from 'node:assert/strict'
import { configure, should } from 'expect-grappa'
import { assertIncludes, messageOf } from '../../support/failures.js'
import { withSettings } from '../../support/strict-mode.js'

const titlesOf = (message) =>
  message
    .split('\n')
    .slice(1)
    .filter((line) => /^[A-Z]/.test(line))

describe('configure', () => {
  const report = () => messageOf(() => should({ a: undefined }).equal({}))

  test('changes the report, until it is restored', () => {
    const plain = report()
    assert.equal(titlesOf(plain).includes('Information'), true)
    assert.equal(titlesOf(withSettings({ information: false }, report)).includes('Information'), false)
    assertIncludes(withSettings({ colors: true }, report), '\u001b[1mReasons\u001b[0m')
    assert.equal(report(), plain)
  })

  test('restoring undoes only the options of that call', () => {
    const restoreStrict = configure({ strict: false })
    const restore = configure({ brief: true, show_code: false })
    restoreStrict()
    restore()
    assertIncludes(
      messageOf(() => should(null).be.empty),
      'strict mode',
    )
    assertIncludes(report(), 'Information')
  })

  test('names a bad option, and then changes nothing', () => {
    const plain = report()
    assert.throws(() => configure({ information: false, colour: true }), /unknown option "colour"/)
    assert.throws(() => configure({ maxLines: 0 }), /"maxLines" must be a whole number/)
    assert.throws(() => configure({ showCode: 'no' }), /"showCode" must be true or false/)
    assert.throws(() => configure(), /takes an object/)
    assert.equal(report(), plain)
  })
})
