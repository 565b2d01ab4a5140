// `expect-grappa/playwright`: the entry for Playwright's test runner.
import { expect as playwrightsExpect } from '@playwright/test'
import { withChains } from '../runners/playwright/with-chains.js'
import './common/import-engine.js'

export * from './common/public-api.js'
export { withChains }

/** Playwright's `expect`, with chains behind `.to`. */
export const expect = withChains(playwrightsExpect)
