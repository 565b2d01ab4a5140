import { tally } from '../../base/tally.js'
import { type Boundary, captureSite } from '../call-sites/stack.js'
import { noWords, type Phrase } from '../grammar/phrase.js'
import { operatorFor } from '../operators/overloads.js'
import { type Position, startAt } from '../steps/position.js'
import { assertOrWait, assertStep, focusFor } from '../steps/step.js'
import { DeferredLink } from './deferred-link.js'
import { Link, NO_VALUE, type Origin } from './link.js'
import { resumeAt, settle, type PendingPosition } from './subject-source.js'

/** A link of a chain that has its subject. Each step runs as soon as its last word is read or called. */
export class ImmediateLink extends Link {
  constructor(
    origin: Origin,
    phrase: Phrase,
    /** Where the chain stands. It is `undefined` once a soft chain has failed, and the later steps are then skipped. */
    private readonly position: Position | undefined,
    private readonly counted: boolean,
  ) {
    super(origin, phrase)
  }

  protected get isOpen(): boolean {
    return !this.phrase.finished && this.position !== undefined
  }

  protected advance(phrase: Phrase, boundary: Boundary): Link {
    const { origin, position, counted } = this
    const { step } = phrase
    if (!step || !position) return new ImmediateLink(origin, phrase, position, counted)
    tally.assertions++
    if (!counted) origin.runner.countAssertion()
    // Run the step now. If it has to wait, the rest of the chain is deferred until the chain is awaited.
    const operator = operatorFor(step, focusFor(step, position).value)
    if (operator.async) return this.deferred(phrase, position, phrase.steps().length - 1, boundary)
    const next = (operator.mayWait ? assertOrWait : assertStep)(step, position, origin.scope)
    if (next instanceof Promise) return this.deferred(phrase, next, phrase.steps().length, boundary)
    if (next.failed) this.fail(this.errorFor(next, origin.subject, phrase, captureSite(boundary)))
    return new ImmediateLink(origin, phrase, next.failed ? undefined : next, true)
  }

  /** Goes on as a chain that must be awaited. `done` is the number of steps that have run, or begun. */
  private deferred(phrase: Phrase, position: PendingPosition, done: number, boundary: Boundary): Link {
    const source = resumeAt(this.origin.subject, position, done)
    return new DeferredLink(this.origin, phrase, source, captureSite(boundary)).orRunUnguarded()
  }

  override awaiting(word: 'resolves' | 'rejects'): Link {
    const { origin, phrase } = this
    this.close()
    return this.handOver(new DeferredLink(origin, phrase.aside(word), settle(origin.subject, word), undefined))
  }

  protected special(name: string | symbol, boundary: Boundary): unknown {
    const { finished } = this.phrase
    switch (name) {
      case 'subject':
        return this.position?.focus.value
      case 'resolves':
      case 'rejects':
        return this.counted ? NO_VALUE : this.awaiting(name).expose(boundary)
      case 'then':
        return finished && this.origin.runner.wantsPromise ? thenNothing : undefined
      case Symbol.toStringTag:
        return finished ? 'FinishedChain' : undefined
      default:
        return NO_VALUE
    }
  }
}

function thenNothing(onFulfilled?: () => unknown): Promise<unknown> {
  return Promise.resolve().then(onFulfilled)
}

export function startChain(origin: Origin): ImmediateLink {
  return new ImmediateLink(origin, noWords(), startAt(origin.subject), false)
}
