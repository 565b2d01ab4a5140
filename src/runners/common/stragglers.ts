// A straggler is a test that has timed out and runs on. Its chains look like those of whichever test comes next. So
// from the first time-out on, later tests are given an async context, which the straggler lacks. Before a time-out
// nothing is tracked, as tracking slows every promise down.
import type { AsyncLocalStorage } from 'node:async_hooks'
import { withNode } from '../../base/node.js'

export class Stragglers {
  private timeouts = 0
  private context: AsyncLocalStorage<number> | undefined

  noteTimeout(): void {
    this.timeouts++
    this.context ??= withNode((load) => new (load('node:async_hooks').AsyncLocalStorage)<number>())
    // This empty run turns tracking on. If `markWhatFollows` turned it on, its mark would land on a context that all
    // code shares.
    this.context?.run(0, () => {})
  }

  /**
   * Marks the code that runs next as no straggler. Call it in the runner's own async flow, just before a test starts.
   */
  markWhatFollows(): void {
    if (this.timeouts > 0) this.context?.enterWith(this.timeouts)
  }

  get isTracking(): boolean {
    return this.timeouts > 0
  }

  get mayBeStraggler(): boolean {
    return this.timeouts > 0 && this.context?.getStore() !== this.timeouts
  }
}
