import { show } from '../report/show.js'
import { explainInequality } from '../report/differences.js'
import { tally, watchAssertions } from '../shared/tally.js'
import type { FunctionOf } from '../types/values.js'
import {
  type AsymmetricMatcher,
  criterionOf,
  isAsymmetric,
  matchesAsymmetric,
  requireFinished,
} from '../values/asymmetric.js'
import type { CriterionFailure } from '../values/asymmetric.js'
import { isPromise } from '../values/basics.js'
import type { CheckContext } from './context.js'
import { refusePromiseSubject, toMisuse } from './judge.js'
import { refuseKind } from './operands.js'
import type { Facts } from './operator.js'
import { reasonsIn } from './inner-assertions.js'
import { attempt, readAnswer, refuseThrow, requireFunction } from './user-functions.js'

/** A condition, a predicate, an asymmetric matcher, or a test function. */
export type Requirement<S> = AsymmetricMatcher | FunctionOf<S>

/** A failure with all that the failed operator had to say. */
export interface RequirementFailure extends CriterionFailure {
  facts(): Facts
}

/** One way to ask for any {@link Requirement}. */
export interface Clause {
  words(): string
  /** A test function is given the `rest` too. */
  assess(value: unknown, rest?: readonly unknown[]): RequirementFailure | undefined
}

export function requirementFailure(misuse: boolean, facts: () => Facts): RequirementFailure {
  return { misuse, facts, reasons: () => [...(facts().reasons ?? [])] }
}

export function failureFromThrow(thrown: unknown): RequirementFailure {
  const { misuse, ...details } = toMisuse(thrown)
  return requirementFailure(true, () => ({ ...details, reasons: [misuse] }))
}

const ROLE = 'the test function'

function functionClause(requirement: unknown): Clause {
  const test = requireFunction(requirement, 'the test')
  return {
    words: () => show(test),
    assess(value, rest = []) {
      try {
        if (isPromise(value)) refusePromiseSubject(value)
        const [hasAsserted, misuses] = [watchAssertions(), tally.misuses]
        const { threw, value: answer } = attempt(test, [value, ...rest], ROLE)
        if (threw) {
          const reasons = reasonsIn(answer) ?? refuseThrow(answer, ROLE)
          return requirementFailure(tally.misuses !== misuses, () => ({ reasons }))
        }
        if (answer === undefined && hasAsserted()) return undefined
        const { pass, reasons } = readAnswer(answer)
        if (pass) return undefined
        return requirementFailure(false, () => ({
          reasons: reasons.length > 0 ? reasons : [`the test function returned ${show(answer)}`],
        }))
      } catch (thrown) {
        return failureFromThrow(thrown)
      }
    },
  }
}

function matcherClause(matcher: AsymmetricMatcher, context: CheckContext): Clause {
  return {
    words: () => show(matcher),
    assess(value) {
      if (matchesAsymmetric(matcher, value, context.scope)) return undefined
      return requirementFailure(false, () => explainInequality(value, matcher, context.equality))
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

export function clauseOf(requirement: unknown, context: CheckContext): Clause {
  const criterion = criterionOf(requirement)
  if (criterion) {
    requireFinished(criterion)
    return {
      words: () => criterion.words(),
      assess: (value) => criterion.assess(value, context.scope) as RequirementFailure | undefined,
    }
  }
  if (isAsymmetric(requirement)) return matcherClause(requirement, context)
  requireRequirements([requirement])
  return functionClause(requirement)
}
