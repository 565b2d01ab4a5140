import { compareWhole, itemsOfBoth, members } from '../built-in/members.js'
import { among, type Modifier } from '../modifier.js'
import { refuseStrayPromise } from '../operands.js'
import type { Operator } from '../operator.js'

export const orderedMembers: Operator = {
  ...members,
  check(subject, [list], context) {
    const [found, wanted] = itemsOfBoth(subject, list, context)
    refuseStrayPromise(wanted, () => found)
    return compareWhole(Array.from(found), Array.from(wanted), 'these items in this order', context)
  },
}

/**
 * The members must also be in the given order.
 * @example
 * expect(new Set([1, 2])).to.have.ordered.members([1, 2])
 */
export const ordered: Modifier = { word: 'ordered', appliesTo: among(members), variant: () => orderedMembers }
