import { show } from '../report/show.js'
import { type Doubt, DoubtCollector } from '../values/doubt.js'
import { Equality } from '../values/equality.js'
import { type Rules, EXACT } from '../values/rules.js'
import type { Scope } from '../values/scope.js'

export interface Modifiers extends Rules {
  readonly own?: boolean
  readonly ordered?: boolean
  readonly excluding?: readonly string[]
}

export const NO_MODIFIERS: Modifiers = EXACT

/** What earlier steps left for the ones that follow on the same subject. */
export interface Notes {
  /** From `apply`. */
  readonly callArguments?: readonly unknown[]
  /** From `rejects`: the subject is what was thrown. */
  readonly rejected?: boolean
  /** From `raise`, for `error`. */
  readonly thrown?: { readonly value: unknown }
  /** From `change`, for `by`, `from` and `into`. */
  readonly change?: { readonly before: unknown; readonly after: unknown; readonly sign: 1 | -1 }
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
  readonly modifiers: Modifiers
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
    readonly modifiers: Modifiers,
    readonly notes: Notes,
    readonly canWait = false,
  ) {
    super(scope)
  }

  get equality(): Equality {
    return (this.ownEquality ??= new Equality(this, this.modifiers))
  }

  get equals(): CheckContext['equals'] {
    return (actual, expected) => this.equality.equals(actual, expected)
  }

  get show(): CheckContext['show'] {
    return (value) => show(value)
  }
}
