import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { happyWindow } from 'libraries'
import { createElement } from 'react'
import { expect } from 'runner'
import { assertIncludes, errorOf, messageOf } from '../../../support/failures.js'
import { html } from '../../../support/samples.js'

test.each([
  ['a DOM node', (text) => html(`<p><b>${text}</b></p>`)],
  ['a React element', (text) => createElement('p', null, createElement('b', null, text))],
])('%s is drawn over several lines for the diff', (_, make) => {
  const { difference } = errorOf(() => should(make('a')).equal(make('z'))).context.report
  assert.equal(difference.actual, '<p>\n  <b>\n    a\n  </b>\n</p>')
})

test('a long opening tag leaves room for the content, and a text node is named', () => {
  const item = html(`<li id="first" class="${'wide '.repeat(30)}">Neptunium</li>`)
  assertIncludes(
    messageOf(() => should(item).be.null),
    '<li id="first" …>Neptunium</li>',
  )
  assertIncludes(
    messageOf(() => should(item.firstChild).be.null),
    'expected Text "Neptunium" to be null',
  )
})

describe('an element as evidence', () => {
  const item = (text) =>
    `<li tabindex="0" role="button" aria-label="Go to page ${text}" class="page"><a rel="nofollow" tabindex="-1">${text}</a></li>`

  test('takes one line if it is small', () =>
    assert.equal(
      messageOf(() => expect(html(item('next'))).to.be.null)
        .split('\n')
        .at(-1)
        .trim(),
      item('next'),
    ))

  test('has each tag on one line if it is large', () =>
    assertIncludes(
      messageOf(() => expect(html(`<ul>${[1, 2, 3, 4].map(item).join('')}</ul>`)).to.be.null),
      '<li aria-label="Go to page 4" class="page" role="button" tabindex="0">',
    ))

  test('is never cut inside a tag, and keeps its class', () =>
    assert.match(
      messageOf(() => expect(html(item('next'))).to.have.length(2)).split('\n')[0],
      /^expected <li [^<>]*class="page"[^<>]*>(<a [^<>]*>\w*)?… to have/,
    ))

  test('is an item of its NodeList', () =>
    assertIncludes(
      messageOf(() => expect(html(`<ul>${item(1)}${item(2)}</ul>`).querySelectorAll('li')).to.have.length(3)),
      'expected NodeList [<li',
      'a NodeList of 2 items:',
      `[1] ${item(2)}`,
    ))
})

test('an empty NodeList is printed as empty', () => {
  const { body } = happyWindow?.document ?? html('<p></p>').ownerDocument
  assert.match(
    messageOf(() => expect(body.querySelectorAll('u')).to.have.length(1)),
    /NodeList (\[\]|{ length: 0 }) to/,
  )
})

test('an element on one line has no indentation', () =>
  assertIncludes(
    messageOf(() => expect(html('<ul>\n  <li>a</li> <li>b</li>\n</ul>')).to.be.null),
    '<ul><li>a</li> <li>b</li></ul>',
  ))

describe('the diff of two elements', () => {
  const changedLines = (actual, expected) => {
    const sides = errorOf(() => should(html(actual)).equal(html(expected))).context.report.difference
    return sides.actual.split('\n').filter((line) => !sides.expected.split('\n').includes(line))
  }

  test('marks only the wrapper around an element that is otherwise the same', () =>
    assert.deepEqual(changedLines('<div><input name="a" type="file"></div>', '<input name="a" type="file">'), [
      '<div>',
      '</div>',
    ]))

  test('marks a text that differs only in its leading spaces', () =>
    assert.deepEqual(changedLines('<pre>  a</pre>', '<pre>a</pre>'), ['    a']))
})

test('an element’s ancestor or descendant is told as that, and not by its attributes', () => {
  const outer = html('<div><div><div role="list"><p>a</p></div></div></div>')
  const list = outer.querySelector('[role]')
  assertIncludes(
    messageOf(() => should(outer).equal(list)),
    '▸ it is an element around the expected node',
  )
  assertIncludes(
    messageOf(() => should({ list }).equal({ list: outer })),
    '▸ list is a node inside the expected element',
  )
  assertIncludes(
    messageOf(() => should(list.parentNode).equal(list.cloneNode(true))),
    'around the expected node',
  )
})
