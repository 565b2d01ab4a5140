import { foldCase } from '../../values/rules.js'
import { anyOf, anyValues, contain, value } from '../built-in/contain.js'
import { endWith, startWith } from '../built-in/ends.js'
import { equal } from '../built-in/equal.js'
import { inOrder } from '../built-in/in-order.js'
import { among, type Modifier } from '../modifier.js'
import { onlyForPrimitives } from './only-for-primitives.js'

/**
 * Strings that differ only in letter case count as equal.
 * @example
 * expect('Hello').to.ignoringCase.equal('HELLO')
 */
export const ignoringCase: Modifier = {
  word: 'ignoringCase',
  appliesTo: among(equal, contain, anyOf, value, anyValues, inOrder, startWith, endWith),
  wrap: onlyForPrimitives('a string', 'string'),
  rules: () => ({ normalise: (text) => (typeof text === 'string' ? foldCase(text) : text) }),
}
