import { isMisuse, type Operator } from '../operators/operator.js'

const combinations = new WeakMap<Operator, Operator>()

/** A comparison that is applied to the subject's length: `have.length.above(2)`. */
export function measured(measurer: Operator, comparison: Operator): Operator {
  let combined = combinations.get(comparison)
  if (!combined) combinations.set(comparison, (combined = combine(measurer, comparison)))
  return combined
}

function combine(measurer: Operator, comparison: Operator): Operator {
  const ofLength = (text: string | undefined): string | undefined => text?.replace(/^a (value|number)/, 'a length')
  return {
    ...(measurer.variants?.at(-1) ?? measurer),
    validate: comparison.validate,
    words: comparison.words,
    arity: comparison.arity!,
    takes: 'a string, a collection, a map or a record, with numbers to compare its length with',
    check(subject, args, context) {
      const length = measurer.measure!(subject, context)
      const verdict = comparison.check(length, args, context)
      if (isMisuse(verdict)) return verdict
      const explain = () => {
        const facts = verdict.explain?.() ?? {}
        return {
          reasons: [`unexpected length: ${length}`],
          expected: ofLength(facts.expected),
          opposite: ofLength(facts.opposite),
        }
      }
      return { pass: verdict.pass, explain }
    },
  }
}
