// The register by which conditions and predicates are known as ours, in any expected value.
import { sharedRegister, sharedVariables } from '../../base/shared-state.js'
import type { ComparisonContext } from './doubt.js'

/** Why a value does not meet a criterion. */
export interface CriterionFailure {
  readonly isMisuse: boolean
  reasons(): string[]
}

/** What a condition or a predicate is inside: unlike a runner's matcher, it can say why a value fails. */
export interface Criterion {
  readonly finished: boolean
  words(): string
  assess(value: unknown, context: ComparisonContext): CriterionFailure | undefined
}

export const criteria = sharedRegister<Criterion>('criteria')

const made = sharedVariables<{ hasFunctionMatchers: boolean }>()

/** Whether any condition or predicate that is a function has been made. Until then, no expected value can hold one. */
export const hasFunctionMatchers = (): boolean => made.hasFunctionMatchers === true

/** Makes a condition or a predicate known as ours. */
export function withCriterion<T extends object>(value: T, criterion: Criterion): T {
  criteria.set(value, criterion)
  if (typeof value === 'function') made.hasFunctionMatchers = true
  return value
}
