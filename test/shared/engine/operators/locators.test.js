// Real locators are tested in Playwright's consumer project and in the browser.
import assert from 'node:assert/strict'
import { expect } from 'expect-grappa'
import { messageOf } from '../../../support/failures.js'

class Locator {
  nth() {}
  getByRole() {}
}

test('a locator is misuse, unless the step is about the locator itself', () => {
  const locator = new Locator()
  assert.match(
    messageOf(() => expect(locator).not.to.be.null),
    /is a locator[^]*toBeAttached/,
  )
  expect(locator).to.be.an.instanceOf(Locator).and.be(locator)
})

test('a proxy is not taken for a locator', () => {
  const { proxy: revoked, revoke } = Proxy.revocable({}, {})
  revoke()
  const hasEverything = new Proxy({}, { has: () => true })
  for (const value of [revoked, hasEverything, Object.create(hasEverything)]) expect(value).to.exist
})
