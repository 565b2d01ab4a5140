// What must hold for a class of `class-samples.js`, however it was built.
import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { thrownBy } from './failures.js'
import { withSettings } from './strict-mode.js'

export const classFrom = (source) => new Function(`${source}\n; return Sample`)()

/**
 * Compares equal and unequal pairs of a class, and checks what holds for every class. `isTrusted` says that the equal
 * pair passes strict mode, and `isCaught` that the unequal pair fails by default.
 */
export function outcomeOf(Sample) {
  const passes = (strict, n) => {
    const pair = [new Sample(1), new Sample(n)]
    const stateOf = () => JSON.stringify(pair.map((one) => [one.state(), Object.keys(one)]))
    const before = stateOf()
    const error = withSettings({ strict }, () => thrownBy(() => should(pair[0]).equal(pair[1])))
    assert.equal(stateOf(), before, 'an object was changed')
    return error === undefined
  }
  assert.ok(!passes(true, 2), 'an unequal pair passes strict mode')
  assert.ok(passes(false, 1), 'an equal pair fails by default')
  const [isTrusted, isCaught] = [passes(true, 1), !passes(false, 2)]
  return { isTrusted, isCaught }
}
