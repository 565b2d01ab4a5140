// Recognises Bun's `expect`, and says how Bun differs from the default `Runner`.
import { current } from './adapter.js'
import type { MatcherContext, RunnerExpect, Tester } from './expect.js'
import { type PollDefaults, Runner } from './runner.js'
import { NO_TESTERS, usersTesters } from './testers.js'

export const isBunExpect = (expect: object): boolean => 'resolvesTo' in expect && 'unreachable' in expect

interface WithProbe {
  grappaContext(): { asymmetricMatch(value: unknown): boolean }
}

/** Bun shows its context only to a matcher. A matcher that is called as an asymmetric one counts as no assertion. */
function probeContext(expect: RunnerExpect): MatcherContext {
  const contexts: MatcherContext[] = []
  expect.extend!({
    grappaContext(this: MatcherContext) {
      contexts.push(this)
      return { pass: true }
    },
  })
  ;(expect as unknown as WithProbe).grappaContext().asymmetricMatch(undefined)
  return contexts[0]!
}

export class BunRunner extends Runner {
  private probed: MatcherContext | undefined

  override testers(): readonly Tester[] {
    // Older versions of Bun have no equality testers.
    if (!this.expect!.addEqualityTesters) return NO_TESTERS
    return usersTesters((this.probed ??= probeContext(this.expect!)).customTesters)
  }

  override pollDefaults(): PollDefaults {
    return {}
  }

  /**
   * Bun's count of assertions cannot be added to, so a passing assertion is made. That is done only with `expect-grappa/bun`, since
   * an `expect.assertions(n)` that was written for `withChains` alone does not count chains.
   */
  override countAssertion(): void {
    if (current.adapter?.expect) (this.expect!() as { pass(): void }).pass()
  }
}
