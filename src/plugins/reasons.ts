import { type AssertionError, type Condition, predicate } from '../entries/index.js'

/** Why a value does not meet a condition, in the built-in operators' own words. */
export function reasonsAgainst(value: unknown, condition: Condition): readonly string[] {
  try {
    predicate(condition).assert(value)
    return []
  } catch (error) {
    return (error as AssertionError).context.report.reasons
  }
}
