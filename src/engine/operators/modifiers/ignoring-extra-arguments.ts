import type { ModifierFlag } from '../../types/strict/mode.js'
import type { Chain } from '../../types/words.generated.js'
import { beenCalledOnceWith, beenCalledWith, lastCalledWith, nthCalledWith } from '../built-in/mocks.js'
import { among, type Modifier } from '../modifier.js'

export type IgnoringExtraArgumentsResult<S, B, F> = Chain<S, B, F | ModifierFlag<'extra arguments'>>

/**
 * A call may have more arguments after the given ones, as in sinon.
 * @example
 * save('draft', { quietly: true })
 * expect(save).to.ignoringExtraArguments.have.been.calledWith('draft')
 */
export const ignoringExtraArguments: Modifier = {
  word: 'ignoringExtraArguments',
  says: () => 'ignoring extra arguments',
  appliesTo: among(beenCalledWith, beenCalledOnceWith, lastCalledWith, nthCalledWith),
  rules: () => ({ extraArguments: true }),
}
