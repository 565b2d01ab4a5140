import { type Assertion, hasMatcher } from '../assertion.js'
import type { SourceRule, Verdict } from './rule.js'

const isConditional = ({ routes }: Assertion): boolean => routes.every((route) => route.isConditional)

function neverReached(assertion: Assertion): Verdict | undefined {
  const { runs, failures, passedIn, inUnawaited, isInLoop, isMeantUnreachable } = assertion
  if (passedIn === undefined || isMeantUnreachable || !hasMatcher(assertion)) return undefined
  const test = `The test ${JSON.stringify(passedIn)} passed`
  const fix = inUnawaited
    ? { fix: `Await \`${inUnawaited}(…)\`.` }
    : isInLoop && { fix: 'Assert first that there is something to loop over.' }
  if (runs === 0) return { saw: `${test}, but this assertion was never reached.`, ...fix }
  // `waitFor` tries its callback at once, and keeps the failure to itself until it is awaited.
  return inUnawaited && failures >= runs
    ? { saw: `${test}, but this assertion failed each time that it was tried.`, ...fix }
    : undefined
}

/** A loop over nothing, a callback that nobody calls, or a `waitFor` that is not awaited. */
export const neverRan: SourceRule = {
  name: 'never-ran',
  inspect: (assertion) => (isConditional(assertion) ? undefined : neverReached(assertion)),
}

/** The same inside an `if` or a `catch`, which is more often meant. */
export const neverRanInBranch: SourceRule = {
  name: 'never-ran-in-branch',
  isDoubtful: true,
  inspect: (assertion) => (isConditional(assertion) ? neverReached(assertion) : undefined),
}
