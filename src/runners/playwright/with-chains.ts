import type { Expect } from '@playwright/test'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { matchers, unwrapped, withChains as addChains } from '../../startup/core.js'
import type { PlaywrightExpect } from './types.js'

/**
 * Gives a copy of Playwright's `expect` with the chains, and with the flat matchers whose names are free.
 * @example
 * export const expect = withChains(mergeExpects(databaseExpect, emailExpect))
 */
export function withChains<Extended>(playwrightsExpect: Expect<Extended>): PlaywrightExpect<Extended> {
  const expect = unwrapped(playwrightsExpect as unknown as RunnerExpect)
  if (typeof expect?.configure !== 'function') throw new TypeError("This withChains needs Playwright's expect.")
  const taken = expect(undefined)
  const free = Object.entries(matchers).filter(([name]) => !(name in taken))
  // `extend` gives a new `expect`, but also adds to the one that it is called on. So the first call only makes a copy.
  const extended = expect.extend!({})!.extend!(Object.fromEntries(free))!
  return addChains(extended) as unknown as PlaywrightExpect<Extended>
}
