// The internals of Jest that we rely on. Only the consumer tests read this list: they rename each in turn.
import type { PrivateName } from '../common/private-name.js'

const packages = ['jest-circus', 'expect']
const BY_HOOKS = 'the guard follows tests through Jest’s public hooks'
const CHECKED_LATER = 'a chain that a later `afterEach` leaves open is checked only at the file’s end'
const NO_REASONS = 'Jest’s own failures get no Reasons'

/** Checked in Jest 29 and 30. jest-jasmine2, Jest's older test runner, has none of jest-circus's names. */
export const PRIVATE_NAMES: PrivateName[] = [
  { packages, pattern: /(JEST_STATE_SYMBOL)['"]/, without: BY_HOOKS },
  { packages, pattern: /\b(currentlyRunningTest)\b/, without: BY_HOOKS },
  { packages, pattern: /\b(currentTestIdentity|currentConcurrentTestName)\b/, without: BY_HOOKS },
  {
    packages,
    pattern: /\b(hasStarted|rootDescribeBlock)\b/,
    without: CHECKED_LATER,
  },
  { packages: ['jest-circus'], pattern: /\b(hooks)\b/, without: CHECKED_LATER },
  { packages: ['jest-circus'], pattern: /\b(children)\b/, without: 'concurrent tests are not told apart' },
  {
    packages: ['jest-circus'],
    pattern: /\b(?:test|child|currentlyRunningTest)\.(errors)\b|^ +(errors): \[\]/m,
    without:
      'a failed test’s chains are not excused, its report has no colour or Reasons, and a soft assertion ends its test',
  },
  {
    packages: ['jest-circus'],
    pattern: /\b(seenDone)\b/,
    without: 'after a time-out, a chain that is still awaited gets a warning',
  },
  { packages: ['jest-circus'], pattern: /\b(invocations)\b/, without: 'retries count as one attempt' },
  { packages, pattern: /(?<!\.\/)\b(extractExpectedAssertionsErrors)\b/, without: 'a test may not return a chain' },
  {
    packages: ['jest-circus'],
    pattern: /(Exceeded) timeout of/,
    without: 'a test that runs on after its time-out may fail the next test',
  },
  { packages, pattern: /(\$\$jest-matchers-object)/, without: NO_REASONS },
  { packages, pattern: /(\$\$jest-internal-matcher)/, without: NO_REASONS },
  { packages, pattern: /\b(matcherResult)\b/, without: `${NO_REASONS}, and each failing try of a poll counts` },
  { packages: ['jest-circus'], pattern: /\b(unhandledErrors)\b/, without: 'a failure in `afterAll` gets no Reasons' },
  { packages, pattern: /\b(getMatcherContext)\b/, without: 'chains do not ask custom equality testers' },
  {
    packages: ['jest-util'],
    since: 30,
    pattern: /(\$\$jest-protect-from-deletion)/,
    without: 'a chain in a timer that outlives its file crashes',
  },
]
