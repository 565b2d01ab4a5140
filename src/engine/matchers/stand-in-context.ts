// Another library's matchers need Jest's helpers as their `this`. Where the runner has no such helpers, this file loads
// them from Jest's packages.
import type { MatcherState } from '@vitest/expect'
import { loadPackage } from '../../base/node.js'

type Helpers = Partial<MatcherState> & Partial<MatcherState['utils']>
let context: Partial<MatcherState> | undefined

function loadContext(): Partial<MatcherState> | undefined {
  const [printing, comparing] = ['jest-matcher-utils', '@jest/expect-utils'].map(loadPackage<Helpers>)
  if (!printing || !comparing) return undefined
  const { equals, iterableEquality, subsetEquality } = comparing
  const utils = { ...printing, iterableEquality, subsetEquality } as MatcherState['utils']
  return { equals, utils, customTesters: [], suppressedErrors: [], dontThrow() {} }
}

export const standInContext = (): Partial<MatcherState> | undefined => (context ??= loadContext())
