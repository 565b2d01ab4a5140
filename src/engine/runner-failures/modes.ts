import { dropOwnFrames } from '../call-sites/stack.js'
import { failSoftly } from '../chain/soft-and-poll.js'
import { withMessage } from '../failure/runner-error.js'

/** Handles what one of Jest's matchers threw, under a custom message or `expect.soft`. */
export function failInMode(thrown: unknown, message: unknown, isSoft: boolean): void {
  dropOwnFrames(thrown)
  withMessage(thrown, message)
  if (!isSoft) throw thrown
  failSoftly(thrown)
}
