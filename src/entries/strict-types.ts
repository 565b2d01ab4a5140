// `expect-grappa/strict-types`: loading its types makes a misspelt literal, key, path or mock argument a compile error.
// It does nothing at run time.
declare global {
  interface ExpectGrappaTypeOptions {
    strict: true
  }
}

export {}
