// A criterion is the test behind one of our conditions (`should.equal(1)`) or predicates (`Equal(1)`). The register in
// this file lets a comparison recognise conditions and predicates anywhere in an expected value.
import { sharedRegister, sharedVariables } from '../../base/shared-state.js'
import type { ComparisonContext } from './doubt.js'

/** Why a value does not meet a criterion. */
export interface CriterionFailure {
  readonly isMisuse: boolean
  reasons(): string[]
}

/** The test behind a condition or a predicate. Unlike a runner's asymmetric matcher, it can say why a value fails. */
export interface Criterion {
  /** False for a condition that stops before its operator, such as `should.be`. */
  readonly finished: boolean
  /** The condition or predicate as a report prints it. */
  words(): string
  /** Tests a value, and returns `undefined` if the value meets the criterion. */
  assess(value: unknown, context: ComparisonContext): CriterionFailure | undefined
}

export const criteria = sharedRegister<Criterion>('criteria')

const made = sharedVariables<{ hasFunctionMatchers: boolean }>()

/**
 * Whether any condition or predicate that is a function has been created. Until one has, no expected value can contain
 * such a function, and a search for one can be skipped.
 */
export const hasFunctionMatchers = (): boolean => made.hasFunctionMatchers === true

/** Registers the criterion behind a condition or a predicate, and returns the value. */
export function withCriterion<T extends object>(value: T, criterion: Criterion): T {
  criteria.set(value, criterion)
  if (typeof value === 'function') made.hasFunctionMatchers = true
  return value
}
