import { anyOf, anyValues, contain, value } from '../built-in/contain.js'
import { endWith, startWith } from '../built-in/ends.js'
import { equal } from '../built-in/equal.js'
import { inOrder } from '../built-in/in-order.js'
import { among, type Modifier } from '../modifier.js'
import { onlyForPrimitives } from './only-for-primitives.js'

/**
 * Strings are compared with all their whitespace taken out.
 * @example
 * expect('a = 1;\n').to.ignoringWhitespace.equal('a=1;')
 */
export const ignoringWhitespace: Modifier = {
  word: 'ignoringWhitespace',
  appliesTo: among(equal, contain, anyOf, value, anyValues, inOrder, startWith, endWith),
  wrap: onlyForPrimitives('a string', 'string'),
  rules: () => ({ normalise: (text) => (typeof text === 'string' ? text.replace(/\s+/g, '') : text) }),
}
