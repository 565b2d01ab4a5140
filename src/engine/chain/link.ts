// The proxy behind a chain. Each property read or call makes a new link, which passes the word to the grammar and runs
// any step that the word completes. A `boundary` is the function of ours that the user's code called, at which a
// captured stack is cut. A `site` is such a stack.
import { toMisuse } from '../operators/judge.js'
import { silence } from '../operators/user-functions.js'
import type { Misuse } from '../values/misuse.js'
import { show } from '../report/show.js'
import type { Scope } from '../values/scope.js'
import { type AssertionError, assertionError } from '../failure/assertion-error.js'
import { refusingNumbers } from './coercion.js'
import { asCode, type ChainWord } from '../failure/chain-words.js'
import { explainFailure, explainMisuse, withReason } from '../failure/explain.js'
import { isProbed } from '../grammar/word-lists.js'
import type { Runner } from '../../runner-api/runner.js'
import { masked } from '../failure/masking.js'
import { withSecretsHidden } from '../failure/secrets.js'
import type { Phrase } from '../grammar/phrase.js'
import { ARGUMENT_FIX, continuationInSource, isExcused } from '../guard/source-check.js'
import { type Boundary, captureSite, type Site } from '../call-sites/stack.js'
import type { StepFailure } from '../steps/position.js'
import { refuseWord } from '../suggestions/unknown-word.js'
import { CLOSED, type TestOutcome, type PendingChain, type Owner, type Watch } from '../guard/watch.js'

/** What all the links of one chain share. */
export interface Origin {
  readonly subject: unknown
  readonly message: string | undefined
  readonly runner: Runner
  readonly scope: Scope
  readonly watch: Watch | undefined
  /** Takes the failure of a soft chain, in the place of throwing it. This function may still throw. */
  readonly collect: ((error: AssertionError) => void) | undefined
}

const CALLABLE = (): void => {}
const PLAIN = {}
const NOWHERE: Site = { stack: '' }

export abstract class Link implements ProxyHandler<object>, PendingChain {
  place = CLOSED
  owner: Owner | undefined = undefined
  line: Site | undefined = undefined
  /**
   * Whether a word has followed this link. If another word follows it too, the chain was kept in a variable and used
   * again.
   */
  protected continued = false

  constructor(
    readonly origin: Origin,
    readonly phrase: Phrase,
  ) {}

  /** The link after a word or a call. If that completed a step, this method runs the step, or puts it off. */
  protected abstract advance(phrase: Phrase, boundary: Boundary): Link

  /** The value of a property that is no word, such as `subject` or `then`, or else `NO_VALUE`. */
  protected abstract special(name: string | symbol, boundary: Boundary): unknown

  /** Whether the chain would be unfinished if it stopped at this link. */
  protected abstract get isOpen(): boolean

  get isSurelyAbandoned(): boolean {
    return this.phrase.meaning !== undefined && !this.phrase.mayBeFiller
  }

  /** The proxy that the user's code gets. If the chain is unfinished here, the guard starts watching it. */
  expose(boundary: Boundary): object {
    const { watch } = this.origin
    if (watch && this.place === CLOSED && this.isOpen) {
      if (this.owner) watch.resume(this)
      else watch.add(this, boundary)
    }
    return new Proxy(this.phrase.args !== undefined && this.phrase.finished ? PLAIN : CALLABLE, this)
  }

  /** Like `expose`, for a chain that may go unused, such as the `it` of `given`. The guard does not watch it. */
  keep(): object {
    this.continued = true
    return new Proxy(CALLABLE, this)
  }

  get(_target: object, name: string | symbol): unknown {
    const boundary = GET
    if (typeof name === 'string') {
      const phrase = this.parse(name, boundary)
      if (phrase) return this.proceed(phrase, boundary).expose(boundary)
    }
    const value = this.special(name, boundary)
    if (value !== NO_VALUE) return value
    if (name === 'toString') return () => this.toCode()
    if (name === Symbol.toPrimitive)
      return refusingNumbers(
        () => this.toCode(),
        () => this.origin.runner,
      )
    return typeof name === 'symbol' || isProbed(name) ? undefined : this.word(name, boundary)
  }

  apply(_target: object, _this: unknown, args: unknown[]): unknown {
    return this.call(args, APPLY).expose(APPLY)
  }

  set(): boolean {
    throw new TypeError(`${this.toCode()} cannot be assigned to: call an operator instead.`)
  }

  word(word: string, boundary: Boundary): Link {
    let phrase: Phrase
    try {
      phrase = this.phrase.say(word) ?? refuseWord(this.phrase, word)
    } catch (thrown) {
      throw this.grammarError(thrown, [...this.phrase.parts(), { word, args: undefined }], boundary)
    }
    return this.proceed(phrase, boundary)
  }

  call(args: readonly unknown[], boundary: Boundary): Link {
    let phrase: Phrase
    try {
      phrase = this.phrase.call(args)
    } catch (thrown) {
      const words = [...this.phrase.parts().slice(0, -1), { word: this.phrase.word, args }]
      throw this.grammarError(thrown, words, boundary)
    }
    return phrase === this.phrase ? this : this.proceed(phrase, boundary)
  }

  /**
   * The link after `resolves` or `rejects`. `ImmediateLink` overrides this method; anywhere else the grammar refuses
   * those words.
   */
  awaiting(word: 'resolves' | 'rejects', boundary: Boundary): Link {
    return this.word(word, boundary)
  }

  /** The error with which the guard fails a test whose chain stopped at this link, unless the stop is excused. */
  complaint(outcome: TestOutcome): AssertionError | undefined {
    const { ready, modifier } = this.phrase
    const continuation = ready || modifier ? continuationInSource(this.line, this.phrase.parts()) : 'nothing'
    return isExcused(continuation, outcome) ? undefined : this.unfinished(continuation !== 'nothing')
  }

  protected unfinished(mayBeCalled: boolean): AssertionError {
    const { meaning, mayBeFiller, word } = this.phrase
    const uncalled = meaning && !mayBeFiller ? this.phrase.operatorWord : undefined
    const fix = uncalled ? `Call it: \`${word}(…)\`.` : 'End the chain with an operator or an accessor.'
    const misuse = uncalled ? `\`${uncalled}\` was never called` : `no operator follows \`${word}\``
    return this.complain(
      'stops before it asserts',
      { misuse, fix: mayBeCalled ? `${fix}\n${ARGUMENT_FIX}` : fix },
      this.line,
    )
  }

  protected complain(fault: string, misuse: Misuse, site = NOWHERE): AssertionError {
    const { subject, message, runner } = this.origin
    const explanation = explainMisuse(misuse, `${this.toCode()} ${fault}`, message)
    return assertionError(explanation, { subject, words: this.phrase.parts() }, runner, site)
  }

  protected close(): void {
    this.origin.watch?.close(this)
  }

  /** Makes `next` the link that goes on from this one. */
  protected handOver(next: Link): Link {
    if (!this.continued) {
      next.line = this.line
      // A finished chain may be continued much later, in another test, so only an open chain passes its owner on.
      if (this.isOpen) next.owner = this.owner
    }
    this.continued = true
    return next
  }

  protected errorFor(
    failure: StepFailure,
    subject: unknown,
    phrase: Phrase,
    site: Site,
    details?: unknown,
    lastReason?: string,
  ): AssertionError {
    const parts = phrase.parts()
    const words = parts.slice(0, parts.findLastIndex(({ step }) => step === failure.step) + 1)
    const shown = masked(failure, phrase.steps())
    const explanation = withSecretsHidden(failure, () =>
      explainFailure(shown, subject, words, this.origin.message, details),
    )
    return assertionError(
      lastReason === undefined ? explanation : withReason(explanation, lastReason),
      { subject: failure.focus.value, words, step: failure.step },
      this.origin.runner,
      site,
    )
  }

  protected fail(error: AssertionError): void {
    if (!this.origin.collect) throw error
    this.origin.collect(error)
  }

  private parse(word: string, boundary: Boundary): Phrase | undefined {
    try {
      return this.phrase.say(word)
    } catch (thrown) {
      if (isProbed(word)) return undefined
      throw this.grammarError(thrown, [...this.phrase.parts(), { word, args: undefined }], boundary)
    }
  }

  private proceed(phrase: Phrase, boundary: Boundary): Link {
    this.close()
    return this.handOver(this.advance(phrase, boundary))
  }

  private grammarError(thrown: unknown, words: readonly ChainWord[], boundary: Boundary): AssertionError {
    this.close()
    const { subject, message, runner } = this.origin
    silence(subject)
    const explanation = explainMisuse(toMisuse(thrown), `${this.toCode(words)} makes no sense`, message)
    return assertionError(explanation, { subject, words }, runner, captureSite(boundary))
  }

  private toCode(words: readonly ChainWord[] = this.phrase.parts()): string {
    return asCode(`expect(${show(this.origin.subject, 40)})`, words)
  }
}

/* eslint-disable @typescript-eslint/unbound-method -- they mark where the user's stack begins, and are never called */
const GET = Link.prototype.get
const APPLY = Link.prototype.apply
/* eslint-enable @typescript-eslint/unbound-method */

export const NO_VALUE = Symbol('no value')
