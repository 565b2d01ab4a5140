// `expect(true).toBeFalse` reads a flat matcher, and asserts nothing.
import { show } from '../report/show.js'
import { type AssertionError, assertionError } from './assertion-error.js'
import { explainMisuse } from './explain.js'
import { asCode } from './headline.js'
import type { Host } from './host.js'
import { ARGUMENT_FIX, continuationInSource, isExcused } from './source-check.js'
import type { Site } from './stack.js'
import { CLOSED, type Owner, type PendingChain, type TestOutcome } from './watch.js'

export class UncalledMatcher implements PendingChain {
  place = CLOSED
  owner: Owner | undefined = undefined
  line: Site | undefined = undefined
  readonly isSurelyAbandoned = true

  constructor(
    private readonly subject: unknown,
    private readonly names: readonly string[],
    private readonly host: Host,
  ) {}

  complaint(outcome: TestOutcome): AssertionError | undefined {
    const { subject, line } = this
    const words = this.names.map((word) => ({ word, args: undefined }))
    const continuation = continuationInSource(line, words)
    if (isExcused(continuation, outcome)) return undefined
    const name = this.names.at(-1)!
    const fix = `Call it: \`${name}(…)\`.${continuation === 'nothing' ? '' : `\n${ARGUMENT_FIX}`}`
    const headline = `${asCode(`expect(${show(subject, 40)})`, words)} stops before it asserts`
    const explanation = explainMisuse({ misuse: `\`${name}\` was never called`, fix }, headline)
    return assertionError(explanation, { subject, words }, this.host, line ?? { stack: '' })
  }
}
