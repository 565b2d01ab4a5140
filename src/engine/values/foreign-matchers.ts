// Recognises and runs the asymmetric matchers of runners and mock libraries, such as `expect.any` and `sinon.match`.
import type { Tester } from '../../runner-api/expect.js'
import { ownTesters } from '../../runner-api/testers.js'
import { tagOf } from './classes.js'
import { claimsEveryProperty, getPrototypeOf, hasMethods, peek } from './reflection.js'
import type { Scope } from './scope.js'

interface RunnerMatcher {
  asymmetricMatch(other: unknown, testers: readonly Tester[]): unknown
  getMatcherContext?(): { customTesters?: Tester[]; utils?: { iterableEquality?: Tester } }
}

interface Bun {
  readonly main: string
  jest(path: string): { expect: BunExpect }
}

interface BunExpect {
  (value: unknown): { toEqual(expected: unknown): void }
  getState?(): { assertionCalls: number }
  setState?(state: object): void
}

const { Bun: bun } = globalThis as { Bun?: Bun }

/** Bun's own matchers are native, and have no `asymmetricMatch`. */
function isBunMatcher(value: object): boolean {
  return bun !== undefined && /^Expect[A-Z]/.test(tagOf(value))
}

function isSinonMatcher(value: object): value is { test(other: unknown): unknown } {
  return 'or' in value && hasMethods(value, 'test', 'and', 'or') && typeof peek(value, 'message') === 'string'
}

/** Whether the value is an asymmetric matcher. Our conditions and predicates count, as they have `asymmetricMatch`. */
export function isForeignMatcher(value: object): boolean {
  try {
    if ('asymmetricMatch' in value) return typeof value.asymmetricMatch === 'function' && !claimsEveryProperty(value)
    return isSinonMatcher(value) || isBunMatcher(value)
  } catch {
    return false
  }
}

/**
 * Only Bun's `expect` can run a Bun matcher. The assertion count is restored, so that the test does not see the call,
 * except before Bun 1.5, which has no way to restore it.
 */
function matchesInBun(matcher: object, value: unknown): boolean {
  const { expect } = bun!.jest(bun!.main)
  const { assertionCalls } = expect.getState?.() ?? {}
  try {
    expect(value).toEqual(matcher)
    return true
  } catch {
    return false
  } finally {
    expect.setState?.({ assertionCalls })
  }
}

/** A runner's live list of custom testers, and the tester for iterables that the runner's `toEqual` adds to them. */
interface RunnerTesters {
  readonly list: Tester[]
  readonly forIterables: Tester
}

const testersByClass = new WeakMap<object, RunnerTesters | null>()

function testersOf(matcher: RunnerMatcher): RunnerTesters | null {
  const prototype = getPrototypeOf(matcher)
  if (!prototype || typeof (prototype as RunnerMatcher).getMatcherContext !== 'function') return null
  if (!testersByClass.has(prototype)) {
    const { customTesters: list, utils } = matcher.getMatcherContext!()
    const forIterables = utils?.iterableEquality
    if (forIterables) ownTesters.set(forIterables, true)
    testersByClass.set(prototype, list && forIterables ? { list, forIterables } : null)
  }
  return testersByClass.get(prototype)!
}

/**
 * Whether a value meets a runner's or a mock library's asymmetric matcher.
 *
 * Without the runner's tester for iterables, `objectContaining` takes any two Sets to be equal. Some runner versions
 * take the testers as an argument and others read the runner's list, so that tester is put in both for the call.
 */
export function matchesForeign(given: object, value: unknown, scope: Scope): boolean {
  if (isBunMatcher(given)) return matchesInBun(given, value)
  if (!('asymmetricMatch' in given) && isSinonMatcher(given)) return Boolean(given.test(value))
  const matcher = given as RunnerMatcher
  const testers = testersOf(matcher)
  if (!testers) return Boolean(matcher.asymmetricMatch(value, scope.testers))
  const { list, forIterables } = testers
  list.push(forIterables)
  try {
    return Boolean(matcher.asymmetricMatch(value, [...list]))
  } finally {
    list.splice(list.lastIndexOf(forIterables), 1)
  }
}
