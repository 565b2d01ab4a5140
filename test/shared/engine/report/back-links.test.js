import assert from 'node:assert/strict'
import { expect } from 'runner'
import { assertIncludes, messageOf, reasonsOf } from '../../../support/failures.js'

/** A node whose links come before its data, as in most parsers' trees. */
function node(name, ...children) {
  const self = { parent: null, previous: null, children, name }
  children.forEach((child, at) => Object.assign(child, { parent: self, previous: children[at - 1] ?? null }))
  return self
}
const tree = () => node('body', node('ul', node('li'), node('li')), node('p'))

test('the wrong node of a linked tree is told by its own data first', () => {
  const [list] = tree().children
  assert.match(
    reasonsOf(() => expect(list).to.equal(list.children[0])),
    /^name is "ul", not "li"/,
  )
})

test('a node that is cut short keeps its own data', () =>
  assert.match(messageOf(() => expect(tree().children[0]).to.be.null).split('\n')[0], /^expected { .*name: "ul"/))

test('a difference that only a link has is still found', () => {
  const [actual, expected] = [tree(), tree()]
  expected.children[1].name = 'div'
  assertIncludes(
    reasonsOf(() => expect(actual.children[0]).to.equal(expected.children[0])),
    'parent.children[1].name is "p", not "div"',
  )
})
