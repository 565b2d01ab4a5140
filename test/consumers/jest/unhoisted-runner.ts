// Without hoisting, our types cannot reach those of Jest's own `expect`, so only ours has the flat matchers typed.
export { describe, expect, expect as runnersExpect, fn, test } from './imported-runner'
