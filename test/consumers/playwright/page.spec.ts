import assert from 'node:assert/strict'
import { stripVTControlCharacters } from 'node:util'
import { expect as playwrightsExpect, type Locator, mergeExpects, test } from '@playwright/test'
import { matchers, withChains as rootWithChains } from 'expect-grappa'
import { expect, should, withChains } from 'expect-grappa/playwright'

async function failureOf(work: () => unknown): Promise<string> {
  try {
    await work()
  } catch (error) {
    return stripVTControlCharacters((error as Error).message)
  }
  return 'it passed'
}

/** Takes the soft failures off the test, so that the test can pass. */
function takeSoftFailures(): string[] {
  const info = test.info()
  info.status = 'passed'
  return info.errors.splice(0).map(({ message = '' }) => stripVTControlCharacters(message))
}

test.beforeEach(({ page }) =>
  page.setContent('<p id="empty"></p><h1>Cart</h1><select multiple><option selected>a</option></select>'),
)

test('Playwright’s matchers stay Playwright’s', async ({ page }) => {
  const [empty, select] = [page.locator('#empty'), page.locator('select')]
  await expect(empty).toBeEmpty()
  await expect(select).toHaveValues(['a'])
  await expect(page).toHaveURL('about:blank')
  assert.match(await failureOf(() => expect(empty).not.toBeEmpty()), /expect\(locator\)\.not\.toBeEmpty\(\) failed/)
  assert.match(await failureOf(() => expect(select).not.toHaveValues(['a'])), /not\.toHaveValues\(expected\) failed/)
  assert.equal('toBeAbove' in playwrightsExpect(1), false)
})

test('chains, flat matchers and conditions', async ({ page }) => {
  expect(await page.locator('h1').textContent()).to.startWith('Ca')
  expect(2).toBeAbove(1)
  expect(2).not.toBeAbove(3)
  expect(2).toBe(2)
  expect({ id: 1 }).toEqual({ id: should.be.odd })
  await expect(page.title()).resolves.to.be.empty
  await expect.poll(() => page.locator('p').count()).to.equal(1)
  await expect.poll(() => page.locator('p').count()).toBeAbove(0)
  assert.match(await failureOf(() => expect(1, { message: 'the total' }).to.be.even), /the total/)
})

test('a locator is no subject for our words', async ({ page }) => {
  const missing = page.locator('#missing')
  const works = [() => expect(missing).to.exist, () => expect(missing).not.to.be.null, () => expect(missing).toExist()]
  for (const work of works) assert.match(await failureOf(work), /is a locator[^]*toBeAttached\(\)/)
  expect(missing).to.satisfy((locator) => String(locator).includes('#missing'))
})

test('an expect that is derived from ours has the chains', async ({ page }) => {
  const brief = expect.configure({ timeout: 50, message: 'in the cart' })
  brief(2).to.be.even
  brief(2).toBeAbove(1)
  assert.match(await failureOf(() => brief(1).to.be.even), /in the cart/)
  assert.match(await failureOf(() => brief(page.locator('h1')).toBeHidden()), /Timeout: +50ms/)
  const extended = expect.extend({ toBeTwo: (value: number) => ({ pass: value === 2, message: () => 'not two' }) })
  extended(2).toBeTwo()
  extended(2).to.be.even
})

test('a project’s own matchers keep their names', async ({ page }) => {
  const copy = playwrightsExpect.extend({})
  const own = copy.extend({ toBeOdd: (locator: Locator) => ({ pass: !locator, message: () => 'the project’s own' }) })
  const merged = withChains(mergeExpects(own))
  assert.match(await failureOf(() => merged(page.locator('h1')).toBeOdd()), /the project’s own/)
  merged(1).to.be.odd
})

test('soft in each of its forms', async () => {
  expect.soft(11).to.be.even
  expect.configure({ soft: true })(13).to.be.even
  await expect.soft.poll(() => 15, { timeout: 50 }).to.be.even
  const subjects = takeSoftFailures().map((message) => /expected (\d+) to be even/.exec(message)?.[1])
  assert.deepEqual(subjects, ['11', '13', '15'])
})

test('the root’s withChains keeps Playwright’s matchers and their types', async ({ page }) => {
  const expect = rootWithChains(playwrightsExpect)
  expect(2).toBe(2)
  await expect(page.locator('h1')).toBeVisible()
  expect.configure({ timeout: 50 })(2).to.be.even
})

test('a flat matcher that was registered over Playwright’s refuses a locator', async ({ page }) => {
  const expect = playwrightsExpect.extend({
    toBeEmpty: matchers.toBeEmpty as unknown as () => { pass: boolean; message(): string },
  })
  assert.match(await failureOf(() => expect(page.locator('#empty')).not.toBeEmpty()), /is a locator/)
})

export function wrongTypes(locator: Locator): void {
  // @ts-expect-error -- a number is no locator
  void expect(2).toBeVisible()
  // @ts-expect-error -- Playwright's `toHaveValues` takes a list
  void expect(locator).toHaveValues('a')
  // @ts-expect-error -- `toBeEmpty` is Playwright's, and only for locators
  void expect([]).toBeEmpty()
  // @ts-expect-error -- a number has no length
  expect(2).to.have.length(1)
}
