import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { createElement } from 'react'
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
