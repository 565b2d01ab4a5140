// `expect.poll(read).toBe(1)` for Jest, which has no poll: one of the runner's matchers, tried until it passes.
import { tally } from '../../base/tally.js'
import { addToCount } from '../../runner-api/runner.js'
import { type Boundary, captureSite, framesOf, type Site } from '../call-sites/stack.js'
import { assertionError, type AssertionError } from '../failure/assertion-error.js'
import { explainMisuse, explanationOf } from '../failure/explain.js'
import { reword, withMessage } from '../failure/runner-error.js'
import type { Phrase } from '../grammar/phrase.js'
import { UncalledMatcher } from '../guard/uncalled-matcher.js'
import { CLOSED, type Owner, type PendingChain, type TestOutcome } from '../guard/watch.js'
import { type Fields, isObject } from '../values/basics.js'
import type { Callable } from '../values/classes.js'
import type { Misuse } from '../values/misuse.js'
import { DeferredLink, NOT_AWAITED } from './deferred-link.js'
import type { Link, Origin } from './link.js'
import type { SubjectSource } from './subject-source.js'

const NO_SNAPSHOTS: Misuse = {
  misuse: 'a snapshot cannot be tried again, as its first try would be recorded',
  fix: 'Poll until the value is ready, and then take the snapshot.',
}

/** A call of a polled matcher. It runs when it is awaited, and until then the guard watches it. */
class PolledMatcher implements PendingChain {
  place = CLOSED
  owner: Owner | undefined = undefined
  line: Site | undefined = undefined
  readonly isSurelyAbandoned = true
  failure: AssertionError | undefined
  private outcome: Promise<void> | undefined

  /** `names` is the matcher's name, after `not` if it is negated. */
  constructor(
    private readonly origin: Origin,
    private readonly source: SubjectSource,
    private readonly names: readonly string[],
    private readonly args: unknown[],
    private readonly site: Site,
  ) {}

  expose(): object {
    if (this.names.at(-1)!.includes('Snapshot')) throw this.misuse('makes no sense', NO_SNAPSHOTS)
    if (this.origin.watch) this.origin.watch.add(this)
    else this.runUnguarded()
    const after =
      (method: 'then' | 'catch' | 'finally') =>
      (...callbacks: unknown[]) =>
        (this.run()[method] as Callable)(...callbacks)
    return { then: after('then'), catch: after('catch'), finally: after('finally') }
  }

  complaint({ mayBeFromAnotherTest }: TestOutcome): AssertionError | undefined {
    return this.outcome && mayBeFromAnotherTest ? undefined : this.misuse('was not awaited', NOT_AWAITED)
  }

  runUnguarded(): void {
    void this.run()
  }

  private get about(): Parameters<typeof assertionError>[1] {
    return { subject: this.origin.subject, words: this.names.map((word) => ({ word, args: undefined })) }
  }

  private misuse(fault: string, misuse: Misuse): AssertionError {
    const { runner, message } = this.origin
    const explanation = explainMisuse(misuse, `expect.poll(…).${this.names.join('.')}(…) ${fault}`, message)
    return assertionError(explanation, this.about, runner, this.site)
  }

  private run(): Promise<void> {
    return (this.outcome ??= this.check()
      .catch((thrown: unknown) => {
        this.failure = this.misuse('was not awaited, and has failed', NOT_AWAITED)
        throw thrown
      })
      .finally(() => this.origin.watch?.close(this)))
  }

  /** Runs the matcher once, and gives what it threw. The runner's count of that try is taken back. */
  private async tryOn(value: unknown): Promise<{ thrown: unknown } | undefined> {
    const expect = this.origin.runner.expect!
    const matcher = this.names.reduce<unknown>((holder, name) => (holder as Fields)[name], expect(value)) as Callable
    const failure = await (async () => void (await matcher(...this.args)))().catch((thrown: unknown) => ({ thrown }))
    if (!failure || (isObject(failure.thrown) && 'matcherResult' in failure.thrown)) addToCount(expect, -1)
    return failure
  }

  private async check(): Promise<void> {
    const { origin, source, site } = this
    origin.runner.countAssertion()
    tally.assertions++
    let last: { thrown: unknown } | undefined
    const sourceFailure = await source.deliver(async (value) => (last = await this.tryOn(value)) === undefined)
    if (sourceFailure) {
      const { verdict, facts, headline } = sourceFailure
      const explanation = explanationOf(verdict, facts, headline, { message: origin.message })
      throw assertionError(explanation, this.about, origin.runner, site)
    }
    if (!last) return
    const { thrown } = last
    // The matcher ran in a timer, so its own stack does not have the user's line.
    if (isObject(thrown)) Reflect.set(thrown, 'stack', `Error: ${String(thrown.message)}\n${framesOf(site)}`)
    reword(thrown, (message) => `${message}\n\nexpect.poll: ${source.describeTries!()}`)
    withMessage(thrown, origin.message)
    throw thrown
  }
}

/** The link that `expect.poll(read)` gives, and the link after its `not`. Either may be followed by a runner's matcher. */
export class PollLink extends DeferredLink {
  override get(target: object, name: string | symbol): unknown {
    if (typeof name !== 'string' || !this.isMatcher(name)) return super.get(target, name)
    const { origin, source } = this
    const names = [...this.phrase.parts().map(({ word }) => word), name]
    const uncalled = new UncalledMatcher(origin.subject, names, origin.runner)
    this.close()
    origin.watch?.add(uncalled, GET)
    return function matcher(...args: unknown[]): object {
      origin.watch?.close(uncalled)
      return new PolledMatcher(origin, source, names, args, captureSite(matcher)).expose()
    }
  }

  protected override advance(phrase: Phrase, boundary: Boundary): Link {
    const isNot = phrase.parts().length === 1 && phrase.word === 'not'
    return isNot ? new PollLink(this.origin, phrase, this.source, undefined) : super.advance(phrase, boundary)
  }

  /** Whether the name is a matcher of the runner's. A name that is a word of ours too stays a word. */
  private isMatcher(name: string): boolean {
    const assertion = this.origin.runner.expect!(undefined) as Fields
    return Object.hasOwn(assertion, name) && typeof assertion[name] === 'function' && !this.phrase.say(name)
  }
}

// eslint-disable-next-line @typescript-eslint/unbound-method -- it marks where the user's stack begins
const GET = PollLink.prototype.get
