// The flat matchers, and how they reach the runner.
import type { FlatMatcher } from '../hosts/flat-matchers.js'
import { addToCount, isJest, type RunnerExpect, setUp } from '../shared/runner.js'
import { slot } from '../shared/slot.js'
import type { FlatName } from '../types/words.generated.js'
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
export const matchers = slot(
  'matchers',
  () => Object.fromEntries(FLAT_NAMES.map((name) => [name, builtIn(name)])) as Record<FlatName, FlatMatcher>,
)

/** The names that the runner has from us, so that a plugin that is used again can replace its own matcher. */
const given = slot('flat-names', () => new Set<string>())

/** Gives the runner each matcher whose name is free. */
export function offerMatchers(expect: RunnerExpect, candidates: Record<string, FlatMatcher> = matchers): void {
  const taken = expect(undefined)
  if (!isJest(expect)) addToCount(expect, -1)
  const free = Object.entries(candidates).filter(
    ([name]) => !(name in taken) || (candidates !== matchers && given.has(name)),
  )
  for (const [name] of free) given.add(name)
  if (free.length > 0) expect.extend!(Object.fromEntries(free))
}

export function addFlatMatchers(added: Record<string, FlatMatcher>): void {
  Object.assign(matchers, added)
  if (setUp.expect && Object.keys(added).length > 0) offerMatchers(setUp.expect, added)
}
