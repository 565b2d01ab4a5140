import { expect } from 'runner'
import { no, testCases, yes } from '../../../../support/cases.js'
import { assertIncludes, messageOf } from '../../../../support/failures.js'
import { html } from '../../../../support/samples.js'

const input = (attributes = '') => html(`<input ${attributes}>`)

testCases('attributes', () => [
  yes(input(), (it) => it.have.attribute('disabled')).doubted(),
  yes(input('id="a"'), (it) => it.have.attributes('id', 'disabled')).doubted(),
  yes(input('disabled'), (it) => it.have.attribute('disabled')),
  yes(input(), (it) => it.have.property('disabled')),
  yes(input(), (it) => it.have.attribute('disabled', false)),
  yes(input(), (it) => it.have.attribute('type', 'text')).doubted(),
  no(input('data-id="7"'), (it) => it.have.attribute('data-id')).doubted(),
  no(input('data-id="7"'), (it) => it.have.attribute('data-id', 7)).doubted(),
  no(input('class="a"'), (it) => it.have.attributes({ class: 'a' })).doubted(),
  no(input('data-id="7"'), (it) => it.have.attribute('data-id', '8')),
  no(input(), (it) => it.have.attribute('data-id')),
])

testCases('values', () => [
  no(input('value="x"'), (it) => it.have.value('x')).doubted(),
  no(input('value="5"'), (it) => it.have.any.values('4', '5')).doubted(),
  no(input('value="xy"'), (it) => it.contain('x')).doubted(),
  no(input('value="y"'), (it) => it.have.value('x')),
  yes(html('<select><option>a<option>b</select>'), (it) => it.have.value('b')).doubted(),
  yes(html('<select><option>a<option>b</select>'), (it) => it.have.value('a')),
  yes(html('<p>a</p>'), (it) => it.have.value('a')),
])

test('the flat name is doubted too', () => {
  assertIncludes(
    messageOf(() => expect(input()).toHaveAttributes('disabled')),
    'the HTML attribute, which is absent',
  )
  expect(input()).toHaveProperties('disabled')
})
