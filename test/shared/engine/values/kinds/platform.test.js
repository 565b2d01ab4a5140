import { should } from 'expect-grappa'
import { misuse, no, testCases, yes, mutating } from '../../../../support/cases.js'
import { html } from '../../../../support/samples.js'

testCases('nodes', () => [
  yes(html('<p id="a">'), (it) => it.contain({ id: 'a' })),
  no(html('<p id="a">'), (it) => it.contain({ nothing: undefined }))
    .doubted()
    .says('{ nothing: undefined } is not there', 'nothing is missing (expected undefined)'),
  yes(html('<p><b></b></p>'), (it) => it.startWith(html('<b>'))),
  yes(html('<select><option>a</select>'), (it) => it.have.each(should.contain('a'))),
  yes(html('<select>text<option>a</select>'), (it) => it.startWith(html('<option>a'))),
  yes(html('<p>a<b></b></p>'), (it) => it.have.length(2)),
  mutating(yes, html('<p>'), (node) => node.append('a')),
  mutating(misuse, html('<p>').attachShadow({ mode: 'open' }), (root) => root.append('a')).says(
    'the getter gives [ShadowRoot] both times, and a change inside it cannot be seen',
  ),
])
