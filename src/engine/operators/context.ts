import { show } from '../report/show.js'
import { type Doubt, DoubtCollector } from '../values/doubt.js'
import { Equality } from '../values/equality.js'
import type { Misuse } from '../values/misuse.js'
import { combineRules, type Rules } from '../values/rules.js'
import type { Scope } from '../values/scope.js'
import type { Doubter } from './operator.js'

/** What earlier steps left for the ones that follow on the same subject. */
export interface Notes {
  /** From `apply`. */
  readonly callArguments?: readonly unknown[]
  /** From `rejects`: the subject is what was thrown. */
  readonly rejected?: boolean
  /** From `raise`, for `error`. */
  readonly thrown?: { readonly value: unknown }
  /** From a plugin's `doubtNext`. */
  readonly doubt?: Doubter
  /** From a plugin's operator. */
  readonly shownAs?: (subject: unknown) => unknown
  /** From a set's matcher that shares a word with ours, which may have yielded: no step can go on from here. */
  readonly deadEnd?: Misuse
  /** From `change`, for `by`, `from` and `into`. */
  readonly change?: {
    readonly before: unknown
    readonly after: unknown
    readonly sign: 1 | -1
    /** Says what could not be watched, if anything. */
    readonly doubt: Doubt | undefined
  }
}

export const NO_NOTES: Notes = {}

/** What an operator's `check` may use. */
export interface CheckContext {
  /** Strict deep equality, with the runner's custom testers and asymmetric matchers. */
  readonly equals: (actual: unknown, expected: unknown) => boolean
  /** A value as reports print it: on one line, bounded, and the same everywhere. */
  readonly show: (value: unknown) => string
  /** @internal */
  readonly equality: Equality
  /** @internal */
  readonly scope: Scope
  /** @internal Is told of a match that is in doubt, and says whether to count it as a match. */
  accepts(doubt: Doubt): boolean
  /** @internal */
  readonly rules: Rules
  /** @internal A whole value, made ready to be compared. */
  prepare(value: unknown): unknown
  /** @internal */
  readonly notes: Notes
  /** @internal Whether the chain is awaited, so that `check` may return a promise. */
  readonly canWait: boolean
}

/** The context of one run of one operator. */
export class StepContext extends DoubtCollector implements CheckContext {
  private ownEquality: Equality | undefined

  constructor(
    scope: Scope,
    readonly rules: Rules,
    readonly notes: Notes,
    readonly canWait = false,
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
    // An equality remembers its verdicts, and a plugin may change the values between two calls.
    return (actual, expected) => new Equality(this, this.rules).equals(actual, expected)
  }

  get show(): CheckContext['show'] {
    return (value) => show(value)
  }
}

/** The same run of an operator, with further rules. */
export function withRules(context: CheckContext, rules: Rules): CheckContext {
  const derived = new StepContext(context.scope, combineRules(context.rules, rules), context.notes, context.canWait)
  return Object.assign(derived, { accepts: (doubt: Doubt) => context.accepts(doubt) })
}
