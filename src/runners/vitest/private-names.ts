// The internals of Vitest that we rely on. Only the consumer tests read this list: they rename each in turn.
import type { PrivateName } from '../common/private-name.js'

const packages = ['vitest', '@vitest/runner', '@vitest/expect']
const BY_HOOKS = 'the guard follows tests through Vitest’s public hooks'

/** Checked in Vitest 3.2, 4 and 5. */
export const PRIVATE_NAMES: PrivateName[] = [
  { packages, pattern: /(__vitest_worker__)/, without: BY_HOOKS },
  { packages, pattern: /(?:workerState|ctx|state)\.(current)\b(?!\.\w+\()/, without: BY_HOOKS },
  { packages, pattern: /result\??\.(duration)\b/, without: 'the public `afterAll` makes the file’s last check' },
  { packages, pattern: /\.(onFinished)\b(?!\?\.\()/, without: 'the guard fails a test only after its last try' },
  { packages, pattern: /"(_local)"|\.(_local)\b/, without: 'a test’s own `expect` counts as the shared one' },
  { packages, pattern: /config\.expect\?\.(poll)\b/, without: 'a polled chain ignores the configured time-out' },
  { packages, pattern: /"(expect-global)"/, without: 'a flat matcher draws its own diff' },
  { packages, pattern: /(__vitest_index__)/, without: '`vitest` is imported, which CommonJS cannot do' },
  { packages, pattern: /\b(getMatcherContext)\b/, without: 'chains do not ask custom equality testers' },
  { packages, pattern: /"(vitest-test)"/, without: 'a soft failure of Vitest’s own matchers gets no Reasons' },
  { packages, pattern: /\b(withTest)\b/, without: 'a soft chain throws, and so ends its test' },
  {
    packages,
    pattern: /"Test"\} (timed) out in/,
    without: 'a test that runs on after its time-out may fail the next test',
  },
  {
    packages: [...packages, 'chai'],
    pattern: /\b(__flags)\b/,
    without:
      'an inline snapshot after `resolves` is written to the wrong place, and Vitest’s own failures get no Reasons',
  },
]
