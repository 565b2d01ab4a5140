import { isReference } from '../../values/basics.js'
import { path } from '../built-in/path.js'
import { properties, property } from '../built-in/properties.js'
import { refuseKind, SUBJECT } from '../operands.js'
import type { Operator } from '../operator.js'

/** These operators compare a property of their subject, so the type of the subject itself does not matter. */
const PROPERTY_OPERATORS = [property, properties, path].map(({ words }) => words)

/**
 * Builds a modifier's `wrap`: the function that adapts the operator after the modifier. The adapted operator accepts
 * any object, but refuses a primitive subject unless it is of `type`. `ignoringCase` on a number, for example, would
 * have no effect, and is probably a mistake. `wanted` describes a valid subject for the error, such as "a string".
 */
export function refuseOtherPrimitives(wanted: string, type?: 'string' | 'number'): (operator: Operator) => Operator {
  return (operator) => {
    if (PROPERTY_OPERATORS.includes(operator.words)) return operator
    const check: Operator['check'] = (subject, args, context) =>
      isReference(subject) || typeof subject === type
        ? operator.check(subject, args, context)
        : refuseKind(SUBJECT, subject, wanted)
    return { ...operator, check }
  }
}
