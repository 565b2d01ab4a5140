import { isReference } from '../../values/basics.js'
import { refuse } from '../../values/misuse.js'
import { anyOf, anyValues, contain, value } from '../built-in/contain.js'
import { endWith, startWith } from '../built-in/ends.js'
import { inOrder } from '../built-in/in-order.js'
import type { Modifier } from '../modifier.js'
import type { Check, Operator } from '../operator.js'
import { refuseOtherPrimitives } from './refuse-other-primitives.js'
import { ordered } from './ordered.js'

const SEARCHES = [contain, anyOf, value, anyValues, startWith, endWith, inOrder].map(({ words }) => words)

/**
 * Makes `ignoringOrder` misuse on a search for primitives only. Otherwise a reader could take
 * `ignoringOrder.startWith(2, 1)` to ignore the order of the arguments.
 */
function onlyInsideItems(operator: Operator): Operator {
  if (!SEARCHES.includes(operator.words)) return operator
  const check: Check = (subject, things, context) =>
    things.some(isReference)
      ? operator.check(subject, things, context)
      : refuse('`ignoringOrder` is for the lists inside what is looked for, and there are none', {
          fix: 'Leave out `ignoringOrder`. For the same items in any order, write `have.members(…)`.',
        })
  return { ...operator, check }
}

/**
 * Lists are compared in any order, at every depth. Bytes keep their order.
 * @example
 * expect({ ids: [2, 1] }).to.ignoringOrder.equal({ ids: [1, 2] })
 */
export const ignoringOrder: Modifier = {
  word: 'ignoringOrder',
  says: () => 'ignoring order',
  contradicts: (other) => other === ordered,
  wrap: (operator) => refuseOtherPrimitives('something that has an order to ignore')(onlyInsideItems(operator)),
  rules: () => ({ anyOrder: true }),
}
