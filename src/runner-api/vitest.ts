// Recognises Vitest's `expect`, and says how Vitest differs from the default `Runner`.
import type { MatcherContext, RunnerExpect } from './expect.js'
import { type PollDefaults, Runner } from './runner.js'

/** Vitest's `expect` is built on chai's, and keeps chai's `fail`. */
export const isVitestExpect = (expect: object): boolean => 'soft' in expect && 'fail' in expect

/** Vitest keeps its `expect` under this symbol, whether or not its `globals` option is on. */
export const findVitestExpect = (): RunnerExpect | undefined =>
  (globalThis as Record<symbol, RunnerExpect | undefined>)[Symbol.for('expect-global')]

export const isVitestContext = (context: MatcherContext): boolean =>
  'soft' in context && typeof findVitestExpect() === 'function'

interface WorkerConfig {
  readonly config?: { readonly expect?: { readonly poll?: PollDefaults } }
}

export class VitestRunner extends Runner {
  override readonly drawsDiff = true
  override readonly callbackMatcher = 'toSatisfy'

  override pollDefaults(): PollDefaults {
    const { __vitest_worker__: worker } = globalThis as { __vitest_worker__?: WorkerConfig }
    const { timeout, interval } = worker?.config?.expect?.poll ?? {}
    // From version 5, Vitest ends a try at the time-out, and tells the polled function by a signal. Vitest exports no version.
    const givesSignal = /\bsignal\b/.test(String(this.expect!.poll))
    return { timeout, interval, givesSignal, waitsForTry: !givesSignal }
  }
}
