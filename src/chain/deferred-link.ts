import { slot } from '../shared/slot.js'
import { newScope } from '../values/scope.js'
import { type AssertionError, assertionError } from './assertion-error.js'
import { findingOf } from './explain.js'
import { Link, NO_VALUE, type Origin } from './link.js'
import type { Phrase } from './phrase.js'
import type { Source } from './settle.js'
import { type Boundary, captureSite, type Site } from './stack.js'
import { type Failure, type Position, startAt } from './position.js'
import { runSteps } from './step.js'
import type { Hindsight } from './watch.js'

/** The chains that are both promises and functions, as their last word is an accessor, which may be called. */
const awaitedChains = slot('awaited-chains', () => new WeakSet<object>())

type Settler = ((value: unknown) => unknown) | undefined

/** A link of a chain whose subject comes later: after `resolves`, `rejects` or `poll`. Its steps run when it is awaited. */
export class DeferredLink extends Link {
  private outcome: Promise<Position | undefined> | undefined

  constructor(
    origin: Origin,
    phrase: Phrase,
    private readonly source: Source,
    /** Where the last step was said: after an `await`, the stack no longer shows it. */
    private readonly site: Site | undefined,
  ) {
    super(origin, phrase)
  }

  protected get isOpen(): boolean {
    return this.outcome === undefined
  }

  override expose(boundary: Boundary): object {
    const chain = super.expose(boundary)
    if (typeof chain === 'function') awaitedChains.add(chain)
    return chain
  }

  override get isSurelyAbandoned(): boolean {
    return true
  }

  protected advance(phrase: Phrase, boundary: Boundary): Link {
    const next = new DeferredLink(this.origin, phrase, this.source, phrase.step ? captureSite(boundary) : this.site)
    // With no guard to miss the `await`, a failure at least becomes an unhandled rejection.
    if (phrase.finished && !this.origin.watch) void Promise.resolve().then(() => next.runUnlessTaken())
    return next
  }

  protected special(name: string | symbol, boundary: Boundary): unknown {
    const passed = (): Promise<void> => this.run(boundary).then(() => undefined)
    switch (name) {
      case 'subject':
        return this.run(boundary).then((position) => position?.focus.value)
      case 'then':
        return (onFulfilled: Settler, onRejected: Settler) => passed().then(onFulfilled, onRejected)
      case 'catch':
        return (onRejected: Settler) => passed().catch(onRejected)
      case 'finally':
        return (onFinally: () => void) => passed().finally(onFinally)
      default:
        return NO_VALUE
    }
  }

  override complaint(hindsight: Hindsight): AssertionError | undefined {
    if (!this.phrase.finished) return super.complaint(hindsight)
    // It was awaited, by a test that did not live to see it end.
    if (this.outcome && hindsight.wasCutShort) return undefined
    const misuse = {
      misuse: 'the test ended before this chain had run: an `await` is missing',
      fix: 'Put `await` before the chain, or return it from the test.',
    }
    return this.complain('was not awaited', misuse, this.site)
  }

  private runUnlessTaken(): void {
    if (!this.continued) void this.run(captureSite)
  }

  private run(boundary: Boundary): Promise<Position | undefined> {
    return (this.outcome ??= this.check(this.site ?? captureSite(boundary)).finally(() => this.close()))
  }

  private async check(site: Site): Promise<Position | undefined> {
    const { origin, phrase, source } = this
    if (!phrase.finished) throw this.unfinished(false)
    if (!source.counts) origin.host.countAssertion()
    const steps = phrase.steps()
    let last: { subject: unknown; result: Position | Failure } | undefined
    const letdown = await source.deliver((subject, notes) => {
      last = { subject, result: runSteps(steps, startAt(subject, notes), newScope(origin.scope.testers)) }
      return !last.result.failed
    })

    if (letdown) {
      const finding = findingOf(letdown.facts, letdown.headline, origin.message)
      this.fail(assertionError(finding, { subject: origin.subject, words: phrase.parts() }, origin.host, site))
    } else if (last!.result.failed) this.fail(this.errorFor(last!.result, last!.subject, phrase, site))
    else return last!.result
    return undefined
  }
}
