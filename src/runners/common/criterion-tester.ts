// Lets a runner's own matchers take those of our conditions and predicates that the runner does not see as asymmetric matchers.
import type { AsymmetricMatcher } from '../../engine/values/asymmetric.js'
import { criteria } from '../../engine/values/criteria.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { ownTesters } from '../../runner-api/testers.js'

/** `mayBeMissed` quickly picks the values that the runner may fail to recognise. */
export function addCriterionTester(expect: RunnerExpect, mayBeMissed: (value: unknown) => boolean): void {
  // A runner may give the expected value first in some matchers and second in others, so both sides are tried.
  function criterionTester(a: unknown, b: unknown): boolean | undefined {
    if (!mayBeMissed(a) && !mayBeMissed(b)) return undefined
    if (criteria.has(a) === criteria.has(b)) return undefined
    const [matcher, value] = criteria.has(b) ? [b, a] : [a, b]
    return (matcher as AsymmetricMatcher).asymmetricMatch(value)
  }
  ownTesters.set(criterionTester, true)
  expect.addEqualityTesters?.([criterionTester])
}
