// The internals of Mocha that the adapter relies on. Only the consumer tests read this list: they rename each in turn.
import type { PrivateName } from '../common/private-name.js'

/** Checked in Mocha 11 and 12. */
export const PRIVATE_NAMES: PrivateName[] = [
  {
    packages: ['mocha'],
    pattern: /(?:Runnable\.prototype|\b(?:hook|test))\.(run)\b|^ {2}(run)\(fn\) \{(?=\s+(?:var|const) (?:self|start))/m,
    without: 'an unfinished chain fails the run at its end, and not its own test',
  },
]
