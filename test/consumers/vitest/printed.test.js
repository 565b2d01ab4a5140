// Fails on purpose. The checks read what Vitest prints.
import { fromMatchers, use } from 'expect-grappa'
import { expect } from 'expect-grappa/vitest'
import { test } from 'vitest'

const tasks = (...names) => names.map((name) => ({ command: `deno task lint:${name}`, name }))

test('added rows', () => {
  expect(tasks('sass', 'fix:sass', 'js', 'ts', 'fix:js', 'fix:ts')).to.equal(tasks('sass', 'js', 'ts'))
})

test('another plugin’s matcher that throws', () => {
  function toBeMounted() {
    throw new Error('expect(received).toBeMounted()\n\nreceived value must be an element')
  }
  use(fromMatchers({ toBeMounted }))
  expect(null).to.be.mounted()
})

test('a message with a backslash', () => {
  const read = () => {
    throw new Error('C:\\temp has no file of that name, and nor has any of the folders below it')
  }
  expect(read).to.throw('denied')
})
