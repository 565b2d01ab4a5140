// A locator, from Playwright or from Vitest's browser mode, is a way to find an element, and is there even if no element is.
// So a word that judged the locator itself would pass or fail whatever the page shows.
import { refuse } from '../values/misuse.js'
import { claimsEveryProperty } from '../values/reflection.js'

function isLocator(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false
  try {
    // The prototype is asked, since a mock may claim to have every property. A mock's prototype may claim that too.
    const prototype = Object.getPrototypeOf(value) as object | null
    return prototype !== null && 'nth' in prototype && 'getByRole' in prototype && !claimsEveryProperty(prototype)
  } catch {
    // A revoked proxy throws.
    return false
  }
}

/** With a function, a class or another locator as an argument, the test is about the locator itself. */
const isAboutTheLocator = (args: readonly unknown[]): boolean =>
  args.some((argument) => typeof argument === 'function' || isLocator(argument))

export function refuseLocator(subject: unknown, args: readonly unknown[]): void {
  if (!isLocator(subject) || isAboutTheLocator(args)) return
  const fix =
    'query' in subject
      ? 'Check its element: await expect.element(locator).to…, or one of Vitest’s matchers, such as toBeVisible().'
      : 'Use Playwright’s own matchers, such as await expect(locator).toBeAttached(), toBeVisible(), toHaveCount(n) or toHaveText(text).\n' +
        'For a chain, read a value: await expect.poll(() => locator.textContent()).to….'
  refuse('the subject is a locator, which is there whether or not its element is', {
    fix,
    isIncurable: true,
  })
}
