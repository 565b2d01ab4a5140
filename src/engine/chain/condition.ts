// A condition is a chain with no subject, such as `should.be.above(0)`. Its steps are kept, and run on each value that
// it is later compared with. A `boundary` is the function of ours that the user's code called, at which a captured
// stack is cut.
import { tally } from '../../base/tally.js'
import type { Runner } from '../../runner-api/runner.js'
import { type Boundary, captureSite } from '../call-sites/stack.js'
import { assertionError } from '../failure/assertion-error.js'
import { asCode, type ChainWord } from '../failure/chain-words.js'
import { asRequirementFailure, explainMisuse } from '../failure/explain.js'
import { isProbed } from '../grammar/word-lists.js'
import type { Phrase } from '../grammar/phrase.js'
import { toMisuse } from '../operators/judge.js'
import type { RequirementFailure } from '../operators/requirements.js'
import { show } from '../report/show.js'
import { startAt, type Step } from '../steps/position.js'
import { faultInStep, runSteps } from '../steps/step.js'
import { refusalOf } from '../steps/strict.js'
import { refuseWord } from '../suggestions/unknown-word.js'
import { criterionOf, requireFinished } from '../values/asymmetric.js'
import { type Criterion, withCriterion } from '../values/criteria.js'
import { type ComparisonContext, DoubtCollector } from '../values/doubt.js'
import { isThrownMisuse, refuse } from '../values/misuse.js'
import { newScope } from '../values/scope.js'
import { refusingNumbers } from './coercion.js'

export function assessSteps(
  steps: readonly Step[],
  value: unknown,
  caller: ComparisonContext,
): RequirementFailure | undefined {
  const result = runSteps(steps, startAt(value), caller)
  return result.failed ? asRequirementFailure(result, steps) : undefined
}

/**
 * Runs a condition or a predicate outside any chain of ours. No chain will report a thrown misuse, so it becomes an
 * error here.
 */
export function runAlone<T>(
  criterion: Criterion,
  subject: unknown,
  runner: Runner,
  boundary: Boundary,
  run: (caller: DoubtCollector) => T,
): T {
  try {
    return run(new DoubtCollector(newScope(runner.testers())))
  } catch (thrown) {
    if (!isThrownMisuse(thrown)) throw thrown
    const explanation = explainMisuse(thrown, `expected ${show(subject, 50)} to meet ${criterion.words()}`)
    throw assertionError(explanation, { subject, words: [] }, runner, captureSite(boundary))
  }
}

/** The members that Jest and Vitest look for in an asymmetric matcher. */
export function asymmetricMembers(criterion: Criterion, runner: () => Runner): Record<string | symbol, unknown> {
  const words = (): string => criterion.words()
  function asymmetricMatch(other: unknown): boolean {
    try {
      requireFinished(criterion)
    } catch (thrown) {
      const explanation = explainMisuse(toMisuse(thrown), `${words()} stops before it asserts`)
      throw assertionError(explanation, { subject: other, words: [] }, runner(), captureSite(asymmetricMatch))
    }
    tally.conditionsRun++
    return runAlone(criterion, other, runner(), asymmetricMatch, (caller) => {
      if (criterion.assess(other, caller)) return false
      const refusal = refusalOf(caller.doubt)
      return refusal ? refuse(refusal.misuse, refusal) : true
    })
  }
  return {
    [Symbol.for('nodejs.util.inspect.custom')]: words,
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    [Symbol.toPrimitive]: refusingNumbers(words, runner),
    asymmetricMatch,
    toAsymmetricMatcher: words,
    toString: words,
  }
}

/**
 * Refuses a step whose arguments are invalid whatever the subject. chai's `should.equal(a, b)` asserts, but here it
 * would only build a condition that is never run, and the test would pass.
 */
function refuseInvalidArguments(step: Step, start: string): void {
  const fault = faultInStep(step)
  if (!fault) return
  const { misuse, fix } = fault
  const advice = `This builds a condition, which has no subject. To assert now, write ${start}(subject).${step.operator.words[0]}(…).`
  refuse(misuse, { fix: fix ? `${fix}\n${advice}` : advice })
}

export class ConditionLink implements ProxyHandler<object>, Criterion {
  private knownSteps: readonly Step[] | undefined
  private knownMembers: Record<string | symbol, unknown> | undefined

  constructor(
    /** The name that the condition began with: `should`, `expect` or `the`. */
    private readonly start: string,
    readonly phrase: Phrase,
    private readonly runner: () => Runner,
  ) {}

  get finished(): boolean {
    return this.phrase.finished
  }

  private get members(): Record<string | symbol, unknown> {
    return (this.knownMembers ??= asymmetricMembers(this, this.runner))
  }

  words(): string {
    return asCode(this.start, this.phrase.parts())
  }

  assess(value: unknown, caller: ComparisonContext): RequirementFailure | undefined {
    return assessSteps((this.knownSteps ??= this.phrase.steps()), value, caller)
  }

  /**
   * The value that the user's code gets. It is a function only while it may still be called, as Vitest takes no
   * function for a matcher. A finished condition has its members as real properties, since Jest copies a matcher before
   * it prints it.
   */
  expose(): object {
    const { ready, modifier, finished } = this.phrase
    tally.conditionsBuilt++
    return withCriterion(new Proxy(ready || modifier ? () => {} : finished ? { ...this.members } : {}, this), this)
  }

  get(_target: object, name: string | symbol): unknown {
    return this.read(name, GET)
  }

  read(name: string | symbol, boundary: Boundary = READ): unknown {
    if (name === 'constructor') return Object
    if (typeof name === 'symbol' || (isProbed(name) && !this.phrase.meaning?.aliases.has(name))) {
      return Object.hasOwn(this.members, name) ? this.members[name] : undefined
    }
    const say = (): Phrase =>
      this.phrase.say(name) ?? refuseWord(this.phrase, name, this.start === 'expect' ? 'expect.to' : this.start)
    return this.next(say, { word: name, args: undefined }, boundary)
  }

  has(_target: object, name: string | symbol): boolean {
    return Object.hasOwn(this.members, name)
  }

  apply(_target: object, _this: unknown, args: unknown[]): unknown {
    const call = (): Phrase => {
      // An argument that is an unfinished condition is refused now. Later, inside `any` or an expected value, it would
      // only fail to match.
      for (const criterion of args.map(criterionOf)) if (criterion) requireFinished(criterion)
      return this.phrase.call(args)
    }
    return this.next(call, { word: this.phrase.word, args }, APPLY)
  }

  set(): boolean {
    throw new TypeError(`${this.words()} is a condition, and cannot be changed.`)
  }

  private next(parse: () => Phrase, said: ChainWord, boundary: Boundary): object {
    try {
      const phrase = parse()
      if (phrase.step && phrase !== this.phrase) refuseInvalidArguments(phrase.step, this.start)
      return new ConditionLink(this.start, phrase, this.runner).expose()
    } catch (thrown) {
      const words = [...this.phrase.parts().slice(0, said.args ? -1 : undefined), said]
      const explanation = explainMisuse(toMisuse(thrown), `${asCode(this.start, words)} makes no sense`)
      throw assertionError(explanation, { subject: undefined, words }, this.runner(), captureSite(boundary))
    }
  }
}

/* eslint-disable @typescript-eslint/unbound-method -- they mark where the user's stack begins, and are never called */
const GET: Boundary = ConditionLink.prototype.get
const READ: Boundary = ConditionLink.prototype.read
const APPLY = ConditionLink.prototype.apply
/* eslint-enable @typescript-eslint/unbound-method */

/** The words of a condition, whichever copy of the package made it. */
export function phraseOf(value: unknown): Phrase | undefined {
  return (criterionOf(value) as Partial<ConditionLink> | undefined)?.phrase
}
