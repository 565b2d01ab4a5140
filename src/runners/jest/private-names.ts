import type { PrivateName } from '../common/private-name.js'

const packages = ['jest-circus', 'expect']
const BY_HOOKS = 'public hooks say which test is running'

/** Checked in Jest 29 and 30. All but the last are jest-circus's; jest-jasmine2 has none of those. */
export const PRIVATE_NAMES: PrivateName[] = [
  { packages, pattern: /(JEST_STATE_SYMBOL)['"]/, without: BY_HOOKS },
  { packages, pattern: /\b(currentlyRunningTest)\b/, without: BY_HOOKS },
  { packages, pattern: /\b(currentTestIdentity|currentConcurrentTestName)\b/, without: BY_HOOKS },
  {
    packages,
    pattern: /\b(hasStarted|rootDescribeBlock)\b/,
    without: 'what a later `afterEach` leaves waits for the file’s end',
  },
  { packages: ['jest-circus'], pattern: /\b(hooks)\b/, without: 'the same' },
  { packages: ['jest-circus'], pattern: /\b(children)\b/, without: 'concurrent tests are not told apart' },
  {
    packages: ['jest-circus'],
    pattern: /\b(?:test|child|currentlyRunningTest)\.(errors)\b|^ +(errors): \[\]/m,
    without: 'a failed test’s chains are not excused, and its report has no colour',
  },
  {
    packages: ['jest-circus'],
    pattern: /\b(seenDone)\b/,
    without: 'after a time-out, a chain that is still awaited gets a warning',
  },
  { packages: ['jest-circus'], pattern: /\b(invocations)\b/, without: 'retries count as one attempt' },
  { packages, pattern: /(?<!\.\/)\b(extractExpectedAssertionsErrors)\b/, without: 'a test may not return a chain' },
]
