import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { mocker } from 'runner'
import { thrownBy } from '../../../../support/failures.js'

/** What the chain throws while the method is spied on. The spy is taken off before anything else is asserted. */
function whileSpying(owner, name, check) {
  const spy = mocker.spyOn(owner, name)
  try {
    return thrownBy(() => check(spy))
  } finally {
    spy.mockRestore()
  }
}

test.each([
  ['called', (it) => it.have.been.called],
  ['not calledTimes', (it) => it.not.have.been.calledTimes(10_000)],
  ['calledWith', (it) => it.have.been.calledWith(',')],
  ['not lastCalledWith', (it) => it.not.have.been.lastCalledWith(';')],
  ['returned', (it) => it.have.returned(['a', 'b'])],
])('strict mode refuses `%s` on a spy that may have recorded our calls', (_, chain) => {
  const error = whileSpying(String.prototype, 'split', (spy) => {
    'a,b'.split(',')
    return chain(should(spy))
  })
  assert.match(error.message, /cannot tell whose calls[^]*String\.prototype\.split[^]*Copy the calls/)
})

test('a pass that our calls cannot have caused stands', () => {
  const neverWith = (spy) => ('a,b'.split(','), should(spy).not.have.been.calledWith(';;'))
  assert.equal(whileSpying(String.prototype, 'split', neverWith), undefined)
  assert.equal(
    whileSpying(String.prototype, 'localeCompare', (spy) => should(spy).not.have.been.called),
    undefined,
  )
  const onDate = (spy) => (new Date(0).toDateString(), should(spy).have.been.calledOnce)
  assert.equal(whileSpying(Date.prototype, 'toDateString', onDate), undefined)
})

test('the copy that the report advises has only the calls of the code under test', () => {
  const onCopy = (spy) => {
    'a,b'.split(',')
    const calls = [...spy.mock.calls]
    should(calls).equal([[',']])
  }
  assert.equal(whileSpying(String.prototype, 'split', onCopy), undefined)
})
