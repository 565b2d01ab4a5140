// The guard's record of a flat matcher that was read and not yet called. `expect(true).toBeFalse` asserts nothing.
import type { Runner } from '../../runner-api/runner.js'
import { sourceBefore } from '../call-sites/source-reader.js'
import { locationOf, type Site } from '../call-sites/stack.js'
import { assertionError, type AssertionError } from '../failure/assertion-error.js'
import { asCode } from '../failure/chain-words.js'
import { explainMisuse } from '../failure/explain.js'
import { candidatesFor } from '../operators/built-in-lookup.js'
import { isAccessor } from '../operators/operator.js'
import { show } from '../report/show.js'
import { continuationInSource } from './source-check.js'
import { CLOSED, type Owner, type PendingChain } from './watch.js'

/**
 * Matches source that only checks that the matcher exists: `typeof expect(1).toBeOk`, or `expect(expect(1).toBeOk)`.
 */
const IS_INSPECTED = /\btypeof\b|\b(?:expect|assert[.\w]*)\(\s*expect\(/

const takesNoArguments = (name: string): boolean =>
  candidatesFor(name).some((operator) => isAccessor(operator) && operator.flat?.includes(name))

export class UncalledMatcher implements PendingChain {
  place = CLOSED
  owner: Owner | undefined = undefined
  line: Site | undefined = undefined
  readonly isSurelyAbandoned = true

  constructor(
    private readonly subject: unknown,
    private readonly names: readonly string[],
    private readonly runner: Runner,
  ) {}

  complaint(): AssertionError | undefined {
    const { subject, line } = this
    const words = this.names.map((word) => ({ word, args: undefined }))
    const continuation = continuationInSource(line, words)
    const name = this.names.at(-1)!
    // If the source cannot be read, an argument may have thrown before the call. Then only a matcher that takes no
    // arguments is blamed.
    const isPlainlyUncalled = continuation === 'nothing' || (continuation === 'unknown' && takesNoArguments(name))
    if (!isPlainlyUncalled || IS_INSPECTED.test(sourceBefore(locationOf(line)))) return undefined
    const fix = `Call it: \`${name}(…)\`.`
    const headline = `${asCode(`expect(${show(subject, 40)})`, words)} stops before it asserts`
    const explanation = explainMisuse({ misuse: `\`${name}\` was never called`, fix }, headline)
    return assertionError(explanation, { subject, words }, this.runner, line ?? { stack: '' })
  }
}
