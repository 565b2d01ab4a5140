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
import { attempt, readAnswer, refuseThrow, requireFunction } from './user-functions.js'

/** A condition, a predicate, an asymmetric matcher, or a test function. */
export type Requirement<S> = AsymmetricMatcher | FunctionOf<S>

/** Why a value fails a requirement, with all the facts for a report. */
export interface RequirementFailure extends CriterionFailure {
  facts(): Facts
  /** Whether the fix among its facts says what the failed operator takes. */
  readonly hasUsage?: boolean
  /** Whether it must not pass for a mere mismatch: strict mode has refused a pass inside a test function. */
  readonly isFatal?: boolean
}

/** A condition, a predicate, an asymmetric matcher or a test function, behind one interface. */
export interface Clause {
  words(): string
  /** A test function is given the `rest` too. */
  assess(value: unknown, rest?: readonly unknown[]): RequirementFailure | undefined
}

export function requirementFailure(isMisuse: boolean, facts: () => Facts): RequirementFailure {
  return { isMisuse, facts, reasons: () => [...(facts().reasons ?? [])] }
}

export function failureFromThrow(thrown: unknown): RequirementFailure {
  const misuse = toMisuse(thrown)
  if (misuse.isFatal) throw thrown
  return requirementFailure(true, () => ({ ...misuse, reasons: reasonsFor(misuse) }))
}

const ROLE = 'the test function'

function functionClause(requirement: unknown): Clause {
  const test = requireFunction(requirement, 'the test')
  return {
    words: () => show(test),
    assess(value, rest = []) {
      try {
        if (isPromise(value)) refusePromiseSubject(value)
        const [hasAsserted, misuseInside] = [watchAssertions(), watchMisuse()]
        const { threw, value: answer } = attempt(test, [value, ...rest], ROLE)
        if (threw) {
          const { verdict, reasons } = failedAssertionIn(answer) ?? refuseThrow(answer, ROLE)
          const misuse = misuseInside()
          // Misuse further inside may be why an assertion did not match, as under `any`.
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

function matcherClause(matcher: AsymmetricMatcher, caller: ComparisonContext): Clause {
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

export function clauseOf(requirement: unknown, caller: ComparisonContext): Clause {
  const criterion = criterionOf(requirement)
  if (criterion) {
    requireFinished(criterion)
    return {
      words: () => criterion.words(),
      assess: (value) => criterion.assess(value, caller) as RequirementFailure | undefined,
    }
  }
  if (isAsymmetric(requirement)) return matcherClause(requirement, caller)
  requireRequirements([requirement])
  return functionClause(requirement)
}
