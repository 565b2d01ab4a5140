// Jest prints an error's text as it is. So what a test fails with is made ready once the test can no longer read it.
import { ownErrors } from '../../base/own-errors.js'
import { foldCause } from '../common/causes.js'
import { onAssign } from '../common/helpers.js'
import type { CircusTest } from './circus.js'

/** Jest's own `resolves` makes its error while our proxy is on the stack. */
const OWN_FRAME = /\n +at _?ExpectProxy\..*/g

export class Printing {
  /** By test, each message and its coloured form. What comes from outside any test may fail them all. */
  private readonly colours = new Map<CircusTest | undefined, Map<string, () => string>>()
  private readonly followed = new WeakSet<CircusTest>()

  noteColour(test: CircusTest | undefined, text: string, colour: () => string): void {
    if (!this.colours.has(test)) this.colours.set(test, new Map())
    this.colours.get(test)!.set(text, colour)
  }

  /** No hook runs after a concurrent test. But as it ends, Jest replaces its errors, and rewrites any `AssertionError`. */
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
      // Beside what was thrown, Jest keeps a blank error. To read its stack now would fix that without the message to come.
      const [error] = [entry].flat() as (Partial<Error> | null | undefined)[]
      const message = error?.message
      if (!message || typeof message !== 'string' || typeof error.stack !== 'string') continue
      foldCause(error)
      const stack = error.stack.replace(OWN_FRAME, '')
      const [text = '', colour] = texts.findLast(([plain]) => message.endsWith(plain)) ?? []
      if (colour || stack !== error.stack) Reflect.set(error, 'stack', colour ? stack.replace(text, colour) : stack)
      if (colour) Reflect.set(error, 'message', message.replace(text, colour))
    }
  }
}
