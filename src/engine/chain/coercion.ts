// In Python's grappa, `x | should.equal(1)` asserts. In JavaScript that line is valid too, and would pass without a
// check.
import { assertionError } from '../failure/assertion-error.js'
import { explainMisuse } from '../failure/explain.js'
import type { Runner } from '../../runner-api/runner.js'
import { captureSite } from '../call-sites/stack.js'

const MISUSE = {
  misuse: 'JavaScript cannot overload `|`, `>` or `&`, so nothing was checked',
  fix:
    'For `x | should.equal(1)`, write should(x).equal(1). For `>`, go on with `that`.\n' +
    'To join predicates, write p.and(q) or p.or(q).',
}

/**
 * A `Symbol.toPrimitive` for chains, conditions and predicates. It throws when an operator such as `|` or `>` asks for
 * a number.
 */
export function refusingNumbers(words: () => string, runner: () => Runner): (hint: string) => string {
  return function toPrimitive(hint) {
    if (hint !== 'number') return words()
    const explanation = explainMisuse(MISUSE, `${words()} was turned into a number`)
    throw assertionError(explanation, { subject: undefined, words: [] }, runner(), captureSite(toPrimitive))
  }
}
