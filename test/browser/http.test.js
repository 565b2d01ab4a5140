import { expect } from 'expect-grappa/vitest'
import 'expect-grappa/http'
import { expect as runnersExpect, test } from 'vitest'

// The server that serves this page has the routes too.
const messageOf = (chain) =>
  Promise.resolve(chain).then(
    () => 'it passed',
    (error) => error.message,
  )

test('the words', async () => {
  await expect(fetch('/user'))
    .resolves.to.have.status(201)
    .and.contentType('json')
    .and.jsonSchema({ required: ['id'] })
    .and.json.that.has.subset({ id: 7 })
  expect(await fetch('/user'))
    .to.be.ok.and.have.header('ETag')
    .that.startsWith('W/')
})

test('a report has the body, and no port', async () => {
  const message = await messageOf(expect(fetch('/broken')).resolves.to.be.ok)
  runnersExpect(message).toContain('no such table: users')
  runnersExpect(message).not.toContain(globalThis.location.port)
  runnersExpect(await messageOf(expect(fetch('/endless')).resolves.to.be.ok)).toContain('tick')
})

test('a browser hides cookies, so a question about them is misuse', async () => {
  runnersExpect(await messageOf(expect(fetch('/user')).resolves.not.to.have.cookie('session'))).toContain(
    'does not keep the cookies',
  )
})
