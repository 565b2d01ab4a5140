// What `chains.audited.ts` imports under Jest.
module.exports = { expect: require('expect-grappa/jest-globals').expect, test: globalThis.test }
