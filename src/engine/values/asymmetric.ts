// Asymmetric matchers: the runner's, such as `expect.any(Date)`, and our own conditions and predicates.
import { type Fields, isObject, isReference } from './basics.js'
import { criteria, type Criterion } from './criteria.js'
import type { ComparisonContext } from './doubt.js'
import { isForeignMatcher, matchesForeign } from './foreign-matchers.js'
import { refuse } from './misuse.js'

/** What Jest and Vitest call an asymmetric matcher: a value that decides what it is equal to. */
export interface AsymmetricMatcher {
  asymmetricMatch(other: unknown, ...rest: never[]): boolean
}

export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  return isReference(value) && isForeignMatcher(value)
}

/** The criterion behind one of our conditions or predicates. It is undefined for any other value. */
export function criterionOf(value: unknown): Criterion | undefined {
  return isReference(value) ? criteria.get(value) : undefined
}

export function requireFinished(criterion: Criterion): Criterion {
  if (criterion.finished) return criterion
  refuse(`the condition ${criterion.words()} is unfinished`, {
    fix: 'End the condition with a check, as in should.equal(1) or should.be.empty.',
  })
}

export function matchesAsymmetric(matcher: AsymmetricMatcher, value: unknown, context: ComparisonContext): boolean {
  const criterion = criterionOf(matcher)
  if (criterion) return requireFinished(criterion).assess(value, context) === undefined
  return matchesForeign(matcher, value, context.scope)
}

/** What was given to one of the runner's asymmetric matchers, or `undefined` if the value is not the matcher of that name. */
function sampleOf(value: unknown, name: string): unknown {
  return isAsymmetric(value) && String(value) === name ? (value as unknown as Fields).sample : undefined
}

/** The fields that a runner's `expect.objectContaining(…)` asks for, or `undefined` for any other value. */
export function objectContainingFields(value: unknown): Fields | undefined {
  const sample = sampleOf(value, 'ObjectContaining')
  return isObject(sample) ? sample : undefined
}

/** The items that a runner's `expect.arrayContaining(…)` asks for, or `undefined` for any other value. */
export function arrayContainingItems(value: unknown): unknown[] | undefined {
  const sample = sampleOf(value, 'ArrayContaining')
  return Array.isArray(sample) ? sample : undefined
}

/** The text that a runner's `expect.stringContaining(…)` asks for, or `undefined` for any other value. */
export function stringContainingText(value: unknown): string | undefined {
  const sample = sampleOf(value, 'StringContaining')
  return typeof sample === 'string' ? sample : undefined
}
