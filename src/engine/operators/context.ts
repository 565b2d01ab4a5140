import { show } from '../report/show.js'
import { type Doubt, DoubtCollector } from '../values/doubt.js'
import { Equality } from '../values/equality.js'
import { combineRules, type Rules } from '../values/rules.js'
import { LOOSEST } from '../values/runner-rules.js'
import type { Scope } from '../values/scope.js'
import type { CheckContext, Notes } from './check.js'

/** The context of one run of one operator. */
export class StepContext extends DoubtCollector implements CheckContext {
  private ownEquality: Equality | undefined

  constructor(
    scope: Scope,
    readonly rules: Rules,
    readonly notes: Notes,
    readonly canWait = false,
    readonly isUnderNegation = false,
  ) {
    super(scope)
  }

  get equality(): Equality {
    return (this.ownEquality ??= new Equality(this, this.rules))
  }

  prepare(value: unknown): unknown {
    return this.rules.prepare ? this.rules.prepare(value) : value
  }

  get equals(): CheckContext['equals'] {
    // An `Equality` caches its results, and a plugin may mutate the values between two calls, so each call gets a new
    // one.
    return (actual, expected) => new Equality(this, this.rules).equals(actual, expected)
  }

  get show(): CheckContext['show'] {
    return (value) => show(value)
  }
}

/**
 * A context for the same run of an operator, with further comparison rules. Doubts still go to the original context.
 */
export function withRules(context: CheckContext, rules: Rules): CheckContext {
  const derived = new StepContext(context.scope, combineRules(context.rules, rules), context.notes, context.canWait)
  return Object.assign(derived, { accepts: (doubt: Doubt) => context.accepts(doubt) })
}

/** The same run of an operator, comparing as loosely as any runner's `toEqual` does. */
export const asInToEqual = (context: CheckContext): CheckContext => withRules(context, LOOSEST)
