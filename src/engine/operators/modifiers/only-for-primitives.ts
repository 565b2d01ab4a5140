import { isReference } from '../../values/basics.js'
import { path } from '../built-in/path.js'
import { properties, property } from '../built-in/properties.js'
import { refuseKind, SUBJECT } from '../operands.js'
import type { Operator } from '../operator.js'

/** These compare a part of their subject, which may be of any type. */
const READING = [property, properties, path].map(({ words }) => words)

/** A `wrap` for a modifier that bears on some primitives only. On any other primitive subject, it is probably a mistake. */
export function onlyForPrimitives(wanted: string, type?: 'string' | 'number'): (operator: Operator) => Operator {
  return (operator) => {
    if (READING.includes(operator.words)) return operator
    const check: Operator['check'] = (subject, args, context) =>
      isReference(subject) || typeof subject === type
        ? operator.check(subject, args, context)
        : refuseKind(SUBJECT, subject, wanted)
    return { ...operator, check }
  }
}
