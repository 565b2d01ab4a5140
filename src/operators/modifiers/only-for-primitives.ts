import { isReference } from '../../values/basics.js'
import { equal } from '../built-in/equal.js'
import { refuseKind, SUBJECT } from '../operands.js'
import type { Operator } from '../operator.js'

/** A `wrap` for a modifier that bears on some primitives only. Before `equal` on any other, it is probably a mistake. */
export function onlyForPrimitives(wanted: string, type?: 'string' | 'number'): (operator: Operator) => Operator {
  return (operator) => {
    if (operator.words !== equal.words) return operator
    const check: Operator['check'] = (subject, args, context) =>
      isReference(subject) || typeof subject === type
        ? operator.check(subject, args, context)
        : refuseKind(SUBJECT, subject, wanted)
    return { ...operator, check }
  }
}
