import { shared } from './shared-state.js'

/** Counts that only grow. Comparing them before and after a user's function shows whether that function asserted. */
export const tally = shared('tally', () => ({ assertions: 0, conditionsBuilt: 0, conditionsRun: 0 }))
