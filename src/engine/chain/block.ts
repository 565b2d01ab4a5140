// The blocks `given` and `softly`: every statement runs, and the failures are thrown together at the end.
import { tally } from '../../base/tally.js'
import type { Runner } from '../../runner-api/runner.js'
import { type Boundary, captureSite, dropOwnFrames, framesOf, type Site } from '../call-sites/stack.js'
import { assertionError, type AssertionError, isAssertionError } from '../failure/assertion-error.js'
import { combinedError } from '../failure/combined-error.js'
import { explainMisuse, explanationOf } from '../failure/explain.js'
import { withMessage } from '../failure/runner-error.js'
import { CLOSED, type PendingChain, Watch } from '../guard/watch.js'
import { failedAssertionIn, watchAssertions } from '../operators/inner-assertions.js'
import { show } from '../report/show.js'
import { count } from '../report/text.js'
import { refusalOf } from '../steps/strict.js'
import { isError, isThenable } from '../values/basics.js'
import { tagOf } from '../values/classes.js'
import type { Misuse } from '../values/misuse.js'

/**
 * A promise that notes whether anyone waits for it. `await` calls `then` on a subclass of Promise, though not on
 * Promise itself.
 */
class WatchedPromise<T> extends Promise<T> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  isAwaited = false

  override then<A = T, B = never>(
    onFulfilled?: ((value: T) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isAwaited = true
    return super.then(onFulfilled, onRejected)
  }
}

/** The block whose callback is running right now. It is set only synchronously, so concurrent tests cannot mix. */
let runningBlock: Block | undefined

export class Block {
  readonly watch = new Watch(() => undefined)
  private readonly failures: AssertionError[] = []
  private readonly outer = runningBlock
  /** The stack from where the user's code started the block. */
  private readonly site: Site
  private readonly hasAsserted = watchAssertions()
  private readonly tallyAtStart = { ...tally }
  private ended = false

  constructor(
    private readonly name: string,
    private readonly message: string | undefined,
    private readonly runner: Runner,
    private readonly guardWatch: Watch | undefined,
    boundary: Boundary,
  ) {
    this.site = captureSite(boundary)
  }

  /** A nested block has no error of its own, so its custom message goes on each of its failures. */
  get messageOfChains(): string | undefined {
    return this.outer && this.message
  }

  /** Keeps a failure for the end of the block. If the block has ended already, it is thrown. */
  readonly collect = (error: AssertionError): void => {
    if (this.ended) throw error
    for (const failure of error.context.failures ?? [error]) this.failures.push(failure)
  }

  run(callback: () => unknown): Promise<void> | undefined {
    let returned: unknown
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- an inner block finds this one through the variable
    runningBlock = this
    try {
      returned = callback()
    } catch (thrown) {
      return this.end({ thrown })
    } finally {
      runningBlock = this.outer
    }
    return isThenable(returned) && tagOf(returned) !== 'FinishedChain' ? this.endLater(returned) : this.end()
  }

  /**
   * Ends the block once its async callback has settled. Until then it is watched, so that a missing `await` is
   * reported.
   */
  private endLater(returned: PromiseLike<unknown>): Promise<void> {
    const watch = this.outer?.watch ?? this.guardWatch
    const { failures } = this
    const unawaited: PendingChain = {
      place: CLOSED,
      owner: undefined,
      line: undefined,
      isSurelyAbandoned: true,
      get failure() {
        return failures[0]
      },
      complaint: ({ mayBeFromAnotherTest }) =>
        mayBeFromAnotherTest && outcome.isAwaited ? undefined : this.unawaited(),
    }
    watch?.add(unawaited)
    const ended = Promise.resolve(returned)
      .finally(() => watch?.close(unawaited))
      .then(
        () => this.end(),
        (thrown: unknown) => this.end({ thrown }),
      )
    const outcome = new WatchedPromise<void>((resolve, reject) => void ended.then(resolve, reject))
    return outcome
  }

  private unawaited(): AssertionError {
    return this.complain('was not awaited', {
      misuse: 'its callback is async, and had not finished: an `await` is missing',
      fix: `Put \`await\` before \`${this.name}\`.`,
    })
  }

  private complain(fault: string, misuse: Misuse): AssertionError {
    const explanation = explainMisuse(misuse, `${this.name}(…) ${fault}`)
    return assertionError(explanation, { subject: undefined, words: [] }, this.runner, this.site)
  }

  /**
   * Throws the collected failures as one error, or hands them to an outer block. `abort` holds what the callback threw.
   */
  private end(abort?: { thrown: unknown }): undefined {
    if (!abort) this.collectOmissions()
    else if (isAssertionError(abort.thrown)) this.collect(abort.thrown)
    else if (this.failures.length > 0) this.collect(this.abortError(abort.thrown))
    this.ended = true

    if (this.failures.length === 0) {
      if (!abort) return undefined
      dropOwnFrames(abort.thrown)
      if (failedAssertionIn(abort.thrown)) withMessage(abort.thrown, this.message)
      throw abort.thrown
    }
    const headline = `${count(this.failures.length, 'assertion')} failed in ${this.name}${abort ? ', which stopped early' : ''}`
    const error = combinedError(headline, this.failures, this.runner, framesOf(this.site), this.message)
    if (!this.outer || abort) throw error
    this.outer.collect(error)
    return undefined
  }

  /** Adds a failure for each chain that never asserted, or for the block itself if it checked nothing. */
  private collectOmissions(): void {
    for (const end of this.watch.take(() => true)) {
      const complaint = end.complaint({
        mayHaveThrown: false,
        mayBeFromAnotherTest: false,
        wasRetried: this.watch.wasRetried(end),
      })
      if (complaint) this.collect(complaint)
    }
    const { conditionsBuilt, conditionsRun } = this.tallyAtStart
    if (this.failures.length > 0 || this.hasAsserted() || tally.conditionsRun !== conditionsRun) return
    const form =
      this.name === 'given'
        ? 'given(subject, (it) => { it.should.equal(…) })'
        : 'softly((expect) => { expect(subject).to.equal(…) })'
    const fix = `Assert with the argument that the block is given: ${form}.`
    if (tally.conditionsBuilt !== conditionsBuilt) {
      this.collect(
        this.complain('asserts nothing', {
          misuse: 'it builds a condition, which has no subject and is never run',
          fix,
        }),
      )
      return
    }
    const refusal = refusalOf({ reasons: ['this passes as no assertion failed', 'nothing was checked'], fix })
    if (refusal) this.collect(this.complain('asserts nothing', refusal))
  }

  private abortError(thrown: unknown): AssertionError {
    const verdict = failedAssertionIn(thrown)?.verdict ?? 'misuse'
    const explanation = explanationOf(verdict, { cause: thrown }, `the callback threw ${show(thrown)}`)
    const frames = isError(thrown) ? String(thrown.stack).match(/^\s+at .*$/gm) : null
    const site = frames ? { stack: frames.join('\n') } : this.site
    return assertionError(explanation, { subject: undefined, words: [] }, this.runner, site)
  }
}
