// A doubt is a second ordinary reading of a check that has passed, under which it would fail. Only strict mode minds.
import type { Scope } from './scope.js'

export interface Doubt {
  /** Why it passes, and why it should perhaps not. */
  readonly reasons: readonly [string, string]
  readonly fix: string
  readonly cause?: unknown
  /** Whether it is about state that could not be seen, and not about what the words mean. */
  readonly isUnseen?: boolean
}

/** What the words could mean, and how to say that without doubt. */
type Reading = readonly [meaning: string, rewritten: string]

/** A doubt as a plugin gives it: the reading under which the step passes, and the one under which it fails. */
export interface Readings {
  readonly passes: Reading
  readonly fails: Reading
}

export function doubtBetween(passing: Reading, failing: Reading): Doubt {
  return {
    reasons: [`this passes if it means ${passing[0]}`, `it fails if it means ${failing[0]}`],
    fix: `For the first, write ${passing[1]}.\nFor the second, write ${failing[1]}.`,
  }
}

/** Whoever runs a comparison or a condition. */
export interface ComparisonContext {
  readonly scope: Scope
  /** Is told of a match that is in doubt, and says whether to count it as a match. */
  accepts(doubt: Doubt): boolean
}

/** A caller that counts every match, and notes the first doubt. */
export class DoubtCollector implements ComparisonContext {
  doubt: Doubt | undefined = undefined

  constructor(readonly scope: Scope) {}

  accepts(doubt: Doubt): boolean {
    this.doubt ??= doubt
    return true
  }
}
