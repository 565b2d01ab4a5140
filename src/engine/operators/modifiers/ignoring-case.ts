import type { ModifierFlag } from '../../types/strict/mode.js'
import type { Chain } from '../../types/words.generated.js'
import { foldCase } from '../../values/rules.js'
import type { Modifier } from '../modifier.js'
import { refuseOtherPrimitives } from './refuse-other-primitives.js'

export type IgnoringCaseResult<S, B, F> = Chain<S, B, F | ModifierFlag<'inexact'>>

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
