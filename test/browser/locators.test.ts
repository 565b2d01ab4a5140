import { expect } from 'expect-grappa/vitest'
import { beforeEach, expect as vitestsExpect, test } from 'vitest'
import { page } from 'vitest/browser'

const SOON = { timeout: 100 }
const [button, link] = [page.getByRole('button'), page.getByRole('link')]
const failureOf = (work: () => unknown) => vitestsExpect((async () => void (await work()))()).rejects

beforeEach(() => void (document.body.innerHTML = '<button id="save">Save</button>'))

test('a chain on expect.element is about the element', async () => {
  await expect.element(button).to.exist.and.have.property('id', 'save')
  await expect.element(link).not.to.exist
  await expect.element(button.element()).to.have.property('id', 'save')
  await failureOf(() => expect.element(button, SOON).not.to.exist).toThrow(/not to exist/)
  await failureOf(() => expect.element(link, SOON).to.exist).toThrow(/expected null to exist/)
})

test('it waits for the element', async () => {
  setTimeout(() => (document.body.innerHTML = '<a href="#top">Top</a>'), 20)
  await expect.element(link).to.exist
})

test('it fails if it stops before it asserts', async () => {
  await failureOf(() => expect.element(button).to.equal).toThrow('`equal` was never called')
  await failureOf(() => expect.element(button)).toThrow('stops before it asserts')
})

test('Vitest’s own matchers stay', async () => {
  await expect.element(button).toBeVisible()
  await expect.element(link).not.toBeInTheDocument()
  await failureOf(() => expect.element(button, SOON).toBeDisabled()).toThrow(/is not disabled/)
})

test('a locator as a subject is misuse', async () => {
  await failureOf(() => expect(link).to.exist).toThrow(/is a locator[^]*expect\.element\(locator\)/)
})
