// Joins a measuring word and a comparison into one operator: `have.length.above(2)` compares the subject's length.
import { isMisuse } from '../operators/check.js'
import type { Operator } from '../operators/operator.js'
import { refusing } from '../operators/overloads.js'
import { describe } from '../report/show.js'
import { refuse } from '../values/misuse.js'

const combinations = new WeakMap<Operator, WeakMap<Operator, Operator>>()

export function measured(measurer: Operator, comparison: Operator): Operator {
  let byComparison = combinations.get(measurer)
  if (!byComparison) combinations.set(measurer, (byComparison = new WeakMap()))
  let combined = byComparison.get(comparison)
  if (!combined) byComparison.set(comparison, (combined = combine(measurer, comparison)))
  return combined
}

/**
 * A plugin's `length` only answers yes or no. The built-in length cannot stand in, as it may mean something else for
 * the plugin's subjects.
 */
function refuseToMeasure({ words: [word] }: Operator, subject: unknown): never {
  refuse(`a plugin has \`${word}\` for ${describe(subject)}, and gives no number to compare`, {
    fix: `Call \`${word}\` with its arguments, or read the number from the subject and compare that.`,
    isFatal: true,
  })
}

function combine(measurer: Operator, comparison: Operator): Operator {
  const { measure } = measurer.role ?? {}
  if (measurer.subject) return { ...refusing(measurer, (subject) => refuseToMeasure(measurer, subject)), async: false }
  // The measuring word has lost its `measure` to a modifier that does not fit it, and reports that misuse when it runs.
  if (!measure) return measurer
  return {
    ...measurer,
    validate: comparison.validate,
    words: comparison.words,
    says: comparison.says!,
    arity: comparison.arity!,
    takes: 'a string, a collection, a map or a record, with numbers to compare its length with',
    check(subject, args, context) {
      const length = measure(subject, context.scope)
      const verdict = comparison.role!.checkMeasure!(length, args, context)
      if (isMisuse(verdict)) return verdict
      const explain = () => {
        const { expected, opposite } = verdict.explain?.() ?? {}
        return { reasons: [`unexpected length: ${length}`], informs: false, expected, opposite }
      }
      return { pass: verdict.pass, explain }
    },
  }
}
