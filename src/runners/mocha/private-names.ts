import type { PrivateName } from '../common/private-name.js'

/** Checked in Mocha 11 and 12. */
export const PRIVATE_NAMES: PrivateName[] = [
  {
    packages: ['mocha'],
    pattern: /(?:Runnable\.prototype|\b(?:hook|test))\.(run)\b|^ {2}(run)\(fn\) \{(?=\s+(?:var|const) (?:self|start))/m,
    without: 'what the tests leave fails the run at its end',
  },
]
