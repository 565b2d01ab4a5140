// A set-up file of the kind that gives Jest's `expect` chai's words.
const jestExpect = globalThis.expect
const chainOn = (actual) => ({
  equal(expected) {
    if (actual !== expected) throw new Error('not the very same')
  },
})
globalThis.expect = Object.assign((actual) => Object.assign(jestExpect(actual), { to: chainOn(actual) }), jestExpect)
