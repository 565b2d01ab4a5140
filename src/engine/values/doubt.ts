// A doubt is a reason to distrust a check that has passed: its words have a second ordinary meaning under which it
// would fail, or it compared state that we could not see. Only strict mode fails a test for a doubt.
import type { Scope } from './scope.js'

export interface Doubt {
  /** Two lines for the report: typically why the check passes, and why it perhaps should not. */
  readonly reasons: readonly [string, string]
  readonly fix: string
  readonly cause?: unknown
  /** Whether the doubt is about state that could not be seen, and not about the meaning of the chain's words. */
  readonly isUnseen?: boolean
}

/** One meaning that a chain's words could have, and the code that expresses only that meaning. */
type Reading = readonly [meaning: string, rewritten: string]

/** A doubt as a plugin gives it: the reading under which the step passes, and the one under which it fails. */
export interface Readings {
  readonly passes: Reading
  readonly fails: Reading
}

export function doubtBetween(passing: Reading, failing: Reading): Doubt {
  return {
    reasons: [`this passes if it means ${passing[0]}`, `it fails if it means ${failing[0]}`],
    fix: `For the first meaning, write ${passing[1]}.\nFor the second meaning, write ${failing[1]}.`,
  }
}

/** What a comparison or a condition needs from the code that runs it. */
export interface ComparisonContext {
  readonly scope: Scope
  /** Whether a negation further out turns a mismatch here into a pass. */
  readonly isUnderNegation?: boolean
  /** Reports a doubtful match. The result says whether to count it as a match. */
  accepts(doubt: Doubt): boolean
}

/** A context that accepts every doubtful match, and records the first doubt. */
export class DoubtCollector implements ComparisonContext {
  doubt: Doubt | undefined = undefined

  constructor(readonly scope: Scope) {}

  accepts(doubt: Doubt): boolean {
    this.doubt ??= doubt
    return true
  }
}
