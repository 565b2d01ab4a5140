import { type AssertionError, type Condition, predicate } from '../entries/index.js'

/**
 * The reasons why a value does not meet a condition, as the built-in operators word them. The list is empty if the
 * value meets the condition.
 */
export function reasonsAgainst(value: unknown, condition: Condition): readonly string[] {
  try {
    predicate(condition).assert(value)
    return []
  } catch (error) {
    return (error as AssertionError).context.report.reasons
  }
}
