import { should } from 'expect-grappa'
import { expect, test } from 'runner'

const view = JSON.parse('{ "name": "main" }')

test('chains and flat matchers', async () => {
  for (const item of [] as string[]) {
    expect(item).to.equal('a') // finds never-ran
    should(item).be.a('string') // finds never-ran
  }
  expect(view.name).to.equal('main').and.have.length(4)
  should(view.name).be.a('string')
  await expect(Promise.resolve(1)).resolves.to.equal(1)
  expect(view.titel).to.equal(view.title) // finds expected-undefined
  expect(view.id).not.to.be.null // finds always-present
  expect(view.name).toStartWith('') // finds passes-anything
  expect(() => view.open()).to.throw() // finds accidental-throw
  expect(() => view.open()).to.throw(TypeError)
})
