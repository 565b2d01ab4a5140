// Compares the hidden state of two objects that a runner's `toEqual` has taken to be equal, for `expect-grappa audit`.
import type { HiddenDifference } from '../../runner-api/audit.js'
import { currentRunner } from '../../runner-api/find-runner.js'
import { explainInequality } from '../report/differences.js'
import { ownKeys } from '../values/basics.js'
import { DoubtCollector } from '../values/doubt.js'
import { Equality } from '../values/equality.js'
import { withPureReadersOnly } from '../values/hidden/run-reader.js'
import { surveyOf } from '../values/hidden/class-survey.js'
import { kindOf } from '../values/kind-of.js'
import { ERRORS_BY_MESSAGE } from '../values/runner-rules.js'
import { newScope } from '../values/scope.js'

/** It ignores what `toEqual` ignores on purpose, asks the runner's custom testers, and runs no getter that has any effect. */
export function hiddenDifference(a: object, b: object): HiddenDifference {
  const context = new DoubtCollector(newScope(currentRunner().testers()))
  const equality = new Equality(context, ERRORS_BY_MESSAGE)
  if (equality.askTesters(a, b) !== undefined) return undefined
  const kind = kindOf(a)
  if (kind.identityReason) return kind.shape === 'unreadable' ? { isUnseen: true } : undefined
  if (kind.hasFields && !surveyOf(a).hasPrivateParts) return undefined
  return withPureReadersOnly(() => {
    if (!equality.equals(a, b)) return { differs: explainInequality(a, b, equality).reasons[0] ?? 'they differ' }
    // Beside visible fields, what is hidden is as a rule a helper or a cache.
    return context.doubt && kind.shape === 'record' && ownKeys(a).length === 0 ? { isUnseen: true } : undefined
  })
}
