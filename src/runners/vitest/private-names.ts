import type { PrivateName } from '../common/private-name.js'

const packages = ['vitest', '@vitest/runner', '@vitest/expect']

/** Checked in Vitest 3.2, 4 and 5. */
export const PRIVATE_NAMES: PrivateName[] = [
  { packages, pattern: /(__vitest_worker__)/, without: 'public hooks take over' },
  { packages, pattern: /(?:workerState|ctx|state)\.(current)\b(?!\.\w+\()/, without: 'public hooks take over' },
  { packages, pattern: /result\??\.(duration)\b/, without: 'a public hook ends the file' },
  { packages, pattern: /\.(onFinished)\b(?!\?\.\()/, without: 'a test is failed after its last try' },
  { packages, pattern: /"(_local)"|\.(_local)\b/, without: 'a test’s own `expect` counts as the shared one' },
  { packages, pattern: /"(expect-global)"/, without: 'a flat matcher draws its own diff' },
  { packages, pattern: /(__vitest_index__)/, without: '`vitest` is imported, which CommonJS cannot do' },
  {
    packages: [...packages, 'chai'],
    pattern: /\b(__flags)\b/,
    without: 'an inline snapshot after `resolves` misses its place',
  },
]
