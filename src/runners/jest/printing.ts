// Jest prints an error's message and stack as they are. So after a test has ended, and can no longer read its errors,
// we add colour to them, replace each `cause` by a few of its stack frames, and take our own frames out.
import { ownErrors } from '../../base/own-errors.js'
import type { AssertionError } from '../../engine/failure/assertion-error.js'
import { foldCause } from '../common/causes.js'
import { onAssign } from '../common/on-assign.js'
import type { CircusTest } from './circus.js'

/** Jest's own `resolves` makes its error while our proxy is on the stack, so the error has the proxy's frames. */
const OWN_FRAME = /\n +at (?:_?ExpectProxy\.|\S*\bexpectWithChains\b).*/g

export class ErrorPreparer {
  /**
   * For each test, the plain messages and their coloured forms. A message from outside any test is under `undefined`,
   * and may fail every test.
   */
  private readonly colours = new Map<CircusTest | undefined, Map<string, () => string>>()
  private readonly followed = new WeakSet<CircusTest>()

  noteColour(test: CircusTest | undefined, text: string, colour: () => string): void {
    if (!this.colours.has(test)) this.colours.set(test, new Map())
    this.colours.get(test)!.set(text, colour)
  }

  /**
   * Prepares the errors of a concurrent test, after which no hook runs. As such a test ends, Jest assigns a new list to
   * its `errors`, with each `AssertionError` rewritten. That assignment is our signal, and we put our own errors back.
   */
  follow(test: CircusTest | undefined): void {
    if (!test?.concurrent || !test.errors || this.followed.has(test)) return
    this.followed.add(test)
    let before = test.errors
    onAssign(test, 'errors', (next = []) => {
      for (const [at, entry] of before.slice(0, next.length).entries()) {
        if (ownErrors.has([entry].flat()[0])) next[at] = entry
      }
      before = next
      this.prepare(test)
    })
  }

  prepare(test: CircusTest | undefined): void {
    if (!test) return
    const texts = [undefined, test].flatMap((owner) => [...(this.colours.get(owner) ?? [])])
    this.colours.delete(test)
    for (const entry of test.errors ?? []) {
      // An entry may be a pair: what was thrown, and a blank error whose message Jest sets later. Reading the blank
      // error's stack now would format it without that message.
      const [error] = [entry].flat() as (Partial<Error> | null | undefined)[]
      const message = error?.message
      if (!message || typeof message !== 'string' || typeof error.stack !== 'string') continue
      // Jest's own `toThrow` shows the code that threw, and not the assertion.
      foldCause(error, ownErrors.has(error) && (error as Partial<AssertionError>).context?.operator === 'raise')
      const stack = error.stack.replace(OWN_FRAME, '')
      const [text = '', colour] = texts.findLast(([plain]) => message.endsWith(plain)) ?? []
      if (colour || stack !== error.stack) Reflect.set(error, 'stack', colour ? stack.replace(text, colour) : stack)
      if (colour) Reflect.set(error, 'message', message.replace(text, colour))
    }
  }
}
