import type { ModifierFlag } from '../../types/strict/mode.js'
import type { Chain } from '../../types/words.generated.js'
import type { Modifier } from '../modifier.js'
import { refuseOtherPrimitives } from './refuse-other-primitives.js'

export type IgnoringWhitespaceResult<S, B, F> = Chain<S, B, F | ModifierFlag<'inexact'>>

/**
 * Strings are compared with all their whitespace taken out.
 * @example
 * expect('a = 1;\n').to.ignoringWhitespace.equal('a=1;')
 */
export const ignoringWhitespace: Modifier = {
  word: 'ignoringWhitespace',
  says: () => 'ignoring whitespace',
  wrap: refuseOtherPrimitives('a string', 'string'),
  rules: () => ({ normalise: (text) => (typeof text === 'string' ? text.replace(/\s+/g, '') : text) }),
}
