import { foldCase } from '../../values/rules.js'
import type { Modifier } from '../modifier.js'
import { refuseOtherPrimitives } from './refuse-other-primitives.js'

/**
 * Strings that differ only in letter case count as equal.
 * @example
 * expect('Hello').to.ignoringCase.equal('HELLO')
 */
export const ignoringCase: Modifier = {
  word: 'ignoringCase',
  says: () => 'ignoring case',
  wrap: refuseOtherPrimitives('a string', 'string'),
  rules: () => ({ normalise: (text) => (typeof text === 'string' ? foldCase(text) : text) }),
}
