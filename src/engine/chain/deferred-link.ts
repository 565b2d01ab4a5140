import { tally } from '../../base/tally.js'
import { type Boundary, captureSite, type Site } from '../call-sites/stack.js'
import { assertionError, type AssertionError } from '../failure/assertion-error.js'
import { detailsOf, detailsOfValue } from '../failure/details.js'
import { explanationOf } from '../failure/explain.js'
import type { Phrase } from '../grammar/phrase.js'
import type { TestOutcome } from '../guard/watch.js'
import { isMisuse } from '../operators/check.js'
import { type Position, startAt, type StepFailure } from '../steps/position.js'
import { awaitSteps, faultInStep } from '../steps/step.js'
import { newScope } from '../values/scope.js'
import { awaitedChains } from './awaited-chains.js'
import { Link, NO_VALUE, type Origin } from './link.js'
import type { SubjectSource } from './subject-source.js'

/** Whether a step failed with misuse that no later try of a poll could mend. */
const isIncurable = ({ verdict }: StepFailure): boolean => isMisuse(verdict) && verdict.isIncurable === true

export const NOT_AWAITED = {
  misuse: 'the test ended before this chain had run: an `await` is missing',
  fix: 'Put `await` before the chain, or return it from the test.',
}

type PromiseCallback = ((value: unknown) => unknown) | undefined

/**
 * A link of a chain whose subject comes later: after `resolves`, `rejects`, `poll` or a step that waits. The steps are
 * collected, and run when the chain is awaited.
 */
export class DeferredLink extends Link {
  failure: AssertionError | undefined
  private outcome: Promise<Position | undefined> | undefined

  constructor(
    origin: Origin,
    phrase: Phrase,
    protected readonly source: SubjectSource,
    /** The stack from when the last step was written. After an `await`, the stack no longer shows the user's line. */
    private readonly site: Site | undefined,
  ) {
    super(origin, phrase)
  }

  protected get isOpen(): boolean {
    return this.outcome === undefined
  }

  override expose(boundary: Boundary): object {
    const chain = super.expose(boundary)
    if (typeof chain === 'function') awaitedChains.set(chain, true)
    return chain
  }

  override get isSurelyAbandoned(): boolean {
    return true
  }

  protected advance(phrase: Phrase, boundary: Boundary): Link {
    return new DeferredLink(
      this.origin,
      phrase,
      this.source,
      phrase.step ? captureSite(boundary) : this.site,
    ).orRunUnguarded()
  }

  /**
   * Without a guard, nothing would notice a missing `await`. The chain then runs by itself, and a failure is an
   * unhandled rejection.
   */
  orRunUnguarded(): this {
    if (!this.origin.watch) void Promise.resolve().then(() => this.runUnguarded())
    return this
  }

  protected special(name: string | symbol, boundary: Boundary): unknown {
    const { step } = this.phrase
    const givesValue = step?.operator.role?.givesValue && !step.negated
    const passed = (): Promise<unknown> =>
      this.run(boundary).then((position) => (givesValue ? position?.focus.value : undefined))
    switch (name) {
      case 'subject':
        return this.run(boundary).then((position) => position?.focus.value)
      case 'then':
        return (onFulfilled: PromiseCallback, onRejected: PromiseCallback) => passed().then(onFulfilled, onRejected)
      case 'catch':
        return (onRejected: PromiseCallback) => passed().catch(onRejected)
      case 'finally':
        return (onFinally: () => void) => passed().finally(onFinally)
      default:
        return NO_VALUE
    }
  }

  /** The error with which the guard fails a test that ended while this chain was unfinished or had not run. */
  override complaint(outcome: TestOutcome): AssertionError | undefined {
    if (!this.phrase.finished) return super.complaint(outcome)
    // Do not report a missing `await` for a chain that was awaited and is still running, if it may belong to another
    // test: that test may have failed or timed out before the chain could end.
    if (this.outcome && outcome.mayBeFromAnotherTest) return undefined
    return this.complain('was not awaited', NOT_AWAITED, this.site)
  }

  protected override fail(error: AssertionError): void {
    super.fail((this.failure = error))
  }

  runUnguarded(): void {
    if (this.phrase.finished && !this.continued) void this.run(captureSite)
  }

  private run(boundary: Boundary): Promise<Position | undefined> {
    return (this.outcome ??= this.check(this.site ?? captureSite(boundary)).finally(() => this.close()))
  }

  /**
   * Fails a poll before its first try if a step has arguments that are invalid whatever the subject, since retrying
   * cannot help. Returns whether it found such a step.
   */
  private refusesAtOnce(site: Site): boolean {
    const fault = this.phrase.steps().map(faultInStep).find(Boolean)
    if (fault) this.fail(this.complain('makes no sense', fault, site))
    return fault !== undefined
  }

  /**
   * Waits for the subject and runs the steps. Gives the chain's final position, or `undefined` after a failure that is
   * not thrown.
   */
  private async check(site: Site): Promise<Position | undefined> {
    const { origin, phrase, source } = this
    if (!phrase.finished) throw this.unfinished(false)
    if (!source.counts) origin.runner.countAssertion()
    tally.assertions++
    // If the chain began to wait part of the way through, skip the steps that have already run.
    const { resumes } = source
    const steps = phrase.steps().slice(resumes?.steps)
    if (source.describeTries && this.refusesAtOnce(site)) return undefined
    // The source calls back with the subject: once, or for a poll on each try, until the callback returns true.
    let last: { subject: unknown; result: Position | StepFailure } | undefined
    const sourceFailure = await source.deliver(async (subject, notes) => {
      const scope = resumes ? origin.scope : newScope(origin.scope.testers)
      last = { subject, result: await awaitSteps(steps, resumes?.position ?? startAt(subject, notes), scope) }
      return !last.result.failed || isIncurable(last.result)
    })

    // Report the source's own failure, such as a promise that settled the wrong way, or else the last try's failed
    // step.
    if (sourceFailure) {
      const { verdict, facts, headline } = sourceFailure
      const details = await Promise.resolve(detailsOfValue(facts.outcome?.value, true)).catch(() => undefined)
      const factsWithDetails = typeof details === 'string' ? { ...facts, got: details } : facts
      const explanation = explanationOf(verdict, factsWithDetails, headline, { message: origin.message, details })
      this.fail(assertionError(explanation, { subject: origin.subject, words: phrase.parts() }, origin.runner, site))
    } else if (last!.result.failed) {
      const details = await Promise.resolve(detailsOf(last!.result, true)).catch(() => undefined)
      this.fail(this.errorFor(last!.result, last!.subject, phrase, site, details, source.describeTries?.()))
    } else return last!.result
    return undefined
  }
}
