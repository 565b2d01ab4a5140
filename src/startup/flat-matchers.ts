// Registers the flat matchers with the runner. Each built-in one is a stand-in that loads the engine when it is first
// called.
import { shared } from '../base/shared-state.js'
import type { FlatMatcher } from '../engine/matchers/flat-matchers.js'
import type { FlatName } from '../engine/types/words.generated.js'
import { current } from '../runner-api/adapter.js'
import type { RunnerExpect } from '../runner-api/expect.js'
import { FLAT_NAMES } from './flat-names.generated.js'
import { engine } from './load-engine.js'

function builtIn(name: string): FlatMatcher {
  let known: FlatMatcher | undefined
  return function (this: unknown, subject, ...args) {
    return (known ??= engine().builtInFlatMatcher(name)).call(this, subject, ...args)
  }
}

/**
 * Every flat matcher, for `expect.extend(matchers)`. It has those of plugins too, once `use` has added them.
 * @example
 * expect.extend({ toBeAbove: matchers.toBeAbove })
 */
export const matchers = shared('matchers', () => ({})) as Record<FlatName, FlatMatcher>

for (const name of FLAT_NAMES as FlatName[]) matchers[name] ??= builtIn(name)

/** The flat names that we have registered with the runner. */
export const givenNames = shared('givenNames', () => new Set<string>())

/**
 * A result of the runner's `expect(x)`, whose members show which names are taken. Some runners count that call as an
 * assertion, so the count is put back.
 */
export function sampleAssertion(expect: RunnerExpect): object {
  const counts = expect.getState?.()
  const before = counts?.assertionCalls
  const assertion = expect(undefined)
  if (before !== undefined) expect.getState!()!.assertionCalls = before
  return assertion
}

/**
 * Registers each matcher whose name is free. A plugin that is used again may also replace a name that we registered
 * earlier.
 */
export function offerMatchers(
  expect: RunnerExpect,
  candidates: Record<string, FlatMatcher> = matchers,
  taken = sampleAssertion(expect),
): void {
  const free = Object.entries(candidates).filter(
    ([name]) => !(name in taken) || (candidates !== matchers && givenNames.has(name)),
  )
  for (const [name] of free) givenNames.add(name)
  if (free.length > 0) expect.extend!(Object.fromEntries(free))
}

export function addFlatMatchers(added: Record<string, FlatMatcher>): void {
  Object.assign(matchers, added)
  const { expect } = current.adapter ?? {}
  if (expect && Object.keys(added).length > 0) offerMatchers(expect, added)
}
