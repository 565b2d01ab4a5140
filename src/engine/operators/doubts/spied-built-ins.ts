// A spy on a method such as `String.prototype.split` also records the calls that our own code makes, so its record says
// little about the code under test. Strict mode refuses a pass that rests on that record.
import { recordingOf } from '../../values/mocks.js'
import type { DoubtFinder } from '../check.js'

/** The methods of the classes that our code uses in every chain. */
const METHODS = [Array, Function, Map, RegExp, Set, String, WeakMap, WeakSet].flatMap((owner) =>
  Object.entries(Object.getOwnPropertyDescriptors(owner.prototype))
    .filter(([, { value }]) => typeof value === 'function')
    .map(([name]) => ({ owner, name })),
)

/** For a word that counts calls, or takes one by its position. Our calls can make it pass with or without a negation. */
export const ourCallsCounted: DoubtFinder = ({ subject }) => {
  const method = METHODS.find(({ owner, name }) => Reflect.get(owner.prototype as object, name) === subject)
  if (!method || !recordingOf(subject)?.count) return undefined
  return {
    reasons: [
      'we cannot tell whose calls this spy has recorded',
      `it stands in for ${method.owner.name}.prototype.${method.name}, which assertions may call too`,
    ],
    fix: 'Copy the calls before the first assertion, as in `const calls = [...spy.mock.calls]`, and assert on the copy.',
  }
}

/** For a word that looks for one call among all. Our calls cannot make its negation pass. */
export const ourCallFound: DoubtFinder = (step) => (step.negated ? undefined : ourCallsCounted(step))
