// A requirement is an argument of `satisfy`, `each`, `some`, `all` or `any`. This file runs every kind of requirement
// through one interface.
import { explainInequality } from '../report/differences.js'
import { show } from '../report/show.js'
import type { FunctionOf } from '../types/values.js'
import {
  type AsymmetricMatcher,
  criterionOf,
  isAsymmetric,
  matchesAsymmetric,
  requireFinished,
} from '../values/asymmetric.js'
import { isPromise } from '../values/basics.js'
import type { CriterionFailure } from '../values/criteria.js'
import type { ComparisonContext } from '../values/doubt.js'
import { Equality } from '../values/equality.js'
import { reasonsFor } from '../values/misuse.js'
import type { Facts } from './facts.js'
import { failedAssertionIn, watchAssertions, watchMisuse } from './inner-assertions.js'
import { refusePromiseSubject, toMisuse } from './judge.js'
import { refuseKind } from './operands.js'
import { tryCall, readAnswer, refuseThrow, requireFunction, TEST_FUNCTION } from './user-functions.js'

/** A condition, a predicate, an asymmetric matcher, or a test function. */
export type Requirement<S> = AsymmetricMatcher | FunctionOf<S>

/** Why a value fails a requirement, with all the facts for a report. */
export interface RequirementFailure extends CriterionFailure {
  facts(): Facts
  /** Whether the `fix` in the facts already says what the failed operator takes. */
  readonly hasUsage?: boolean
  /**
   * Whether the failure must never count as a mere mismatch, as when strict mode refuses a pass inside a test function.
   */
  readonly isFatal?: boolean
}

/** A requirement of any kind, ready to be run. */
export interface RunnableRequirement {
  /** The requirement as a report describes it. */
  words(): string
  /** Returns `undefined` if the value meets the requirement. A test function gets `rest` as further arguments. */
  assess(value: unknown, rest?: readonly unknown[]): RequirementFailure | undefined
}

export function requirementFailure(isMisuse: boolean, facts: () => Facts): RequirementFailure {
  return { isMisuse, facts, reasons: () => [...(facts().reasons ?? [])] }
}

export function failureFromThrow(thrown: unknown): RequirementFailure {
  const misuse = toMisuse(thrown)
  if (misuse.isFatal) throw thrown
  const failure = requirementFailure(true, () => ({ ...misuse, reasons: reasonsFor(misuse) }))
  return { ...failure, hasUsage: misuse.omitsUsage ?? false }
}

function runnableFunction(requirement: unknown): RunnableRequirement {
  const test = requireFunction(requirement, 'the test')
  return {
    words: () => show(test),
    assess(value, rest = []) {
      try {
        if (isPromise(value)) refusePromiseSubject(value)
        const [hasAsserted, misuseInside] = [watchAssertions(), watchMisuse()]
        const { threw, value: answer } = tryCall(test, [value, ...rest], TEST_FUNCTION)
        if (threw) {
          const { verdict, reasons } = failedAssertionIn(answer) ?? refuseThrow(answer, TEST_FUNCTION)
          const misuse = misuseInside()
          // The assertion may have failed only because of misuse further inside it, as under `any`. That counts as
          // misuse.
          const failure = requirementFailure(verdict === 'misuse' || misuse !== undefined, () => ({ reasons }))
          return { ...failure, isFatal: misuse?.isFatal ?? false }
        }
        if (answer === undefined && hasAsserted()) return undefined
        const { pass, reasons } = readAnswer(answer)
        if (pass) return undefined
        return requirementFailure(false, () => ({
          reasons: reasons.length > 0 ? reasons : [`the test function returned ${show(answer)}`],
          obvious: reasons.length === 0 && answer === false,
        }))
      } catch (thrown) {
        return failureFromThrow(thrown)
      }
    },
  }
}

function runnableMatcher(matcher: AsymmetricMatcher, caller: ComparisonContext): RunnableRequirement {
  return {
    words: () => show(matcher),
    assess(value) {
      if (matchesAsymmetric(matcher, value, caller)) return undefined
      return requirementFailure(false, () => explainInequality(value, matcher, new Equality(caller)))
    },
  }
}

export function requireRequirements(requirements: readonly unknown[]): void {
  for (const requirement of requirements) {
    if (typeof requirement !== 'function' && !criterionOf(requirement) && !isAsymmetric(requirement)) {
      refuseKind('the argument', requirement, 'a condition, a predicate, an asymmetric matcher or a function')
    }
  }
}

export function toRunnable(requirement: unknown, caller: ComparisonContext): RunnableRequirement {
  const criterion = criterionOf(requirement)
  if (criterion) {
    requireFinished(criterion)
    return {
      words: () => criterion.words(),
      assess: (value) => criterion.assess(value, caller) as RequirementFailure | undefined,
    }
  }
  if (isAsymmetric(requirement)) return runnableMatcher(requirement, caller)
  requireRequirements([requirement])
  return runnableFunction(requirement)
}
