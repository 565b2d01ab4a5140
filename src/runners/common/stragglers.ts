// A test that times out runs on, and its chains look like those of whichever test comes next. From the first time-out on,
// later tests are given an async context, which the straggler lacks. Before that, tracking would only slow promises down.
import type { AsyncLocalStorage } from 'node:async_hooks'
import { withNode } from '../../base/node.js'

export class Stragglers {
  private timeouts = 0
  private context: AsyncLocalStorage<number> | undefined

  noteTimeout(): void {
    this.timeouts++
    this.context ??= withNode((load) => new (load('node:async_hooks').AsyncLocalStorage)<number>())
    // Tracking starts here. If it started with the first mark, that would land on a context that all code shares.
    this.context?.run(0, () => {})
  }

  /** Is called in the runner's own flow, just before it starts a test. */
  markWhatFollows(): void {
    if (this.timeouts > 0) this.context?.enterWith(this.timeouts)
  }

  get isTracking(): boolean {
    return this.timeouts > 0
  }

  get mayBeRunning(): boolean {
    return this.timeouts > 0 && this.context?.getStore() !== this.timeouts
  }
}
