/** The property of `globalThis` that holds the shared state. */
export const STATE_KEY = globalThis.Symbol.for('expect-grappa.state')
