import { state } from '../../base/shared-state.js'
import { isForeignMatcher, matchesForeign } from './foreign-matchers.js'
import { type Fields, isObject, isReference } from './basics.js'
import { refuse } from './misuse.js'
import type { Caller } from './doubt.js'

/** What Jest and Vitest call an asymmetric matcher: a value that decides what it is equal to. */
export interface AsymmetricMatcher {
  asymmetricMatch(other: unknown, ...rest: never[]): boolean
}

/** Why a value does not meet a criterion. */
export interface CriterionFailure {
  readonly isMisuse: boolean
  reasons(): string[]
}

/** What a condition or a predicate is inside: unlike a runner's matcher, it can say why a value fails. */
export interface Criterion {
  readonly finished: boolean
  words(): string
  assess(value: unknown, caller: Caller): CriterionFailure | undefined
}

const { criteria } = state

/** Makes a condition or a predicate known as ours. */
export function withCriterion<T extends object>(value: T, criterion: Criterion): T {
  criteria.set(value, criterion)
  if (typeof value === 'function') state.hasFunctionMatchers = true
  return value
}

export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  return isReference(value) && isForeignMatcher(value)
}

export function criterionOf(value: unknown): Criterion | undefined {
  return isReference(value) ? criteria.get(value) : undefined
}

export function requireFinished(criterion: Criterion): Criterion {
  if (criterion.finished) return criterion
  refuse(`the condition ${criterion.words()} is unfinished`, {
    fix: 'End the condition with an operator and its arguments, as in should.equal(1), or with an accessor.',
  })
}

export function matchesAsymmetric(matcher: AsymmetricMatcher, value: unknown, caller: Caller): boolean {
  const criterion = criterionOf(matcher)
  if (criterion) return requireFinished(criterion).assess(value, caller) === undefined
  return matchesForeign(matcher, value, caller.scope)
}

/** The fields that the runner's `objectContaining` asks for. */
export function partialShapeOf(value: unknown): Fields | undefined {
  if (!isAsymmetric(value) || String(value) !== 'ObjectContaining') return undefined
  const { sample } = value as unknown as Fields
  return isObject(sample) ? sample : undefined
}
