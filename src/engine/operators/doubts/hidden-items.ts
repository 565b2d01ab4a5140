// Doubts about counting or searching the fields of an object that keeps its data elsewhere, as a queue with `#items` does.
import { type Fields, ownKeys } from '../../values/basics.js'
import { classNameOf } from '../../values/classes.js'
import { isRecord, lengthOf } from '../../values/containers.js'
import type { Doubt } from '../../values/doubt.js'
import { hidesFromGetters } from '../../values/hidden/unseen-state.js'
import type { DoubtFinder } from '../check.js'

/** The doubt about what a record holds, if it has hidden state that no getter shows. */
export function hiddenItemsIn(subject: unknown): Doubt | undefined {
  if (!isRecord(subject) || !hidesFromGetters(subject)) return undefined
  return {
    reasons: [
      `we cannot tell what an object of the class ${classNameOf(subject)} holds`,
      'it has hidden state that no getter shows, and only its fields and getters were looked at',
    ],
    fix: 'Assert on what its methods give, or say what it holds with `valueType`.',
    isUnseen: true,
  }
}

const hasOwnCount = ({ length, size }: Fields): boolean => typeof length === 'number' || typeof size === 'number'

/** `length(0)` on a queue with `#items`: its keys were counted, and not its items. */
export const hiddenCount: DoubtFinder = ({ subject }) =>
  isRecord(subject) && !hasOwnCount(subject) ? hiddenItemsIn(subject) : undefined

/** `be.empty` on a queue with `#items`: it has no keys, but may have items. */
export const hiddenContent: DoubtFinder = (step) =>
  isRecord(step.subject) && ownKeys(step.subject).length === 0 && lengthOf(step.subject, step.context.scope) === 0
    ? hiddenCount(step)
    : undefined
