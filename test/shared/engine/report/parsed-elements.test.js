import assert from 'node:assert/strict'
import { parseDocument } from 'htmlparser2'
import { expect } from 'runner'
import { assertIncludes, errorOf, messageOf, reasonsOf } from '../../../support/failures.js'

const parse = (html) => parseDocument(html).firstChild

test('a parser’s element is printed as its HTML', () =>
  assert.equal(
    messageOf(() => expect(parse('<p class="a">Hi <b>you</b><!--x--></p>')).to.be.null),
    'expected <p class="a">Hi <b>you</b><!--x--></p> to be null',
  ))

test('two elements are diffed as markup', () => {
  const list = (last) => parse(`<ul>${'<li class="fruit">Apple</li>'.repeat(9)}<li>${last}</li></ul>`)
  const { actual, expected } = errorOf(() => expect(list('Pear')).to.equal(list('Plum')))
  assertIncludes(actual, '<li>\n    Pear\n  </li>')
  assertIncludes(expected, '<li>\n    Plum\n  </li>')
})

test('elements with the same HTML are told apart by their fields', () =>
  assertIncludes(
    reasonsOf(() => expect(parse('<ul><li></li></ul>').firstChild).to.equal(parse('<ol><li></li></ol>').firstChild)),
    'parent is <ul>',
  ))

test('an element that contains itself still gets a short report', () => {
  const list = parse('<ul><li></li></ul>')
  list.firstChild.children = [list, list]
  const message = messageOf(() => expect(list).to.equal(parse('<ul></ul>')))
  assert.ok(message.startsWith('expected <ul><li><ul>') && message.length < 5000, message)
})
