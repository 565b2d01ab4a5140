// A chain with no subject: its steps are kept, and run on whatever it is later compared with.
import type { DetailedShortfall } from '../operators/criteria.js'
import { toMisuse } from '../operators/judge.js'
import { type Criterion, criterionOf, requireFinished, withCriterion } from '../values/asymmetric.js'
import { newScope, type Scope } from '../values/scope.js'
import { assertionError } from './assertion-error.js'
import { asCode, type Spoken } from './echo.js'
import { explainMisuse, shortfallOf } from './explain.js'
import { isProbed } from './grammar.js'
import type { Host } from './host.js'
import type { Phrase } from './phrase.js'
import { type Boundary, captureSite } from './stack.js'
import { startAt, type Step } from './position.js'
import { runSteps } from './step.js'
import { refuseWord } from './unknown-word.js'

export function assessSteps(steps: readonly Step[], value: unknown, scope: Scope): DetailedShortfall | undefined {
  const result = runSteps(steps, startAt(value), scope)
  return result.failed ? shortfallOf(result) : undefined
}

/** What Jest and Vitest look for in an asymmetric matcher. */
export function asymmetricMembers(criterion: Criterion, host: () => Host): Record<string | symbol, unknown> {
  const words = (): string => criterion.words()
  function asymmetricMatch(other: unknown): boolean {
    try {
      requireFinished(criterion)
    } catch (thrown) {
      const finding = explainMisuse(toMisuse(thrown), `${words()} stops before it asserts`)
      throw assertionError(finding, { subject: other, words: [] }, host(), captureSite(asymmetricMatch))
    }
    return criterion.assess(other, newScope(host().testers())) === undefined
  }
  return {
    [Symbol.for('nodejs.util.inspect.custom')]: words,
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    asymmetricMatch,
    toAsymmetricMatcher: words,
    toString: words,
  }
}

export class ConditionLink implements ProxyHandler<object>, Criterion {
  private knownSteps: readonly Step[] | undefined
  private knownMembers: Record<string | symbol, unknown> | undefined

  constructor(
    /** How it began: `should`, `expect` or `the`. */
    private readonly start: string,
    readonly phrase: Phrase,
    private readonly host: () => Host,
  ) {}

  get finished(): boolean {
    return this.phrase.finished
  }

  private get members(): Record<string | symbol, unknown> {
    return (this.knownMembers ??= asymmetricMembers(this, this.host))
  }

  words(): string {
    return asCode(this.start, this.phrase.parts())
  }

  assess(value: unknown, scope: Scope): DetailedShortfall | undefined {
    return assessSteps((this.knownSteps ??= this.phrase.steps()), value, scope)
  }

  /** An object wherever it can be, with real members: Vitest ignores functions, and Jest copies before it prints. */
  expose(): object {
    const { ready, modifier, finished } = this.phrase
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
    const say = (): Phrase => this.phrase.say(name) ?? refuseWord(this.phrase, name)
    return this.next(say, { word: name, args: undefined }, boundary)
  }

  has(_target: object, name: string | symbol): boolean {
    return Object.hasOwn(this.members, name)
  }

  apply(_target: object, _this: unknown, args: unknown[]): unknown {
    const call = (): Phrase => {
      // Later it might only be a non-match, inside `any` or an expected value.
      for (const criterion of args.map(criterionOf)) if (criterion) requireFinished(criterion)
      return this.phrase.call(args)
    }
    return this.next(call, { word: this.phrase.word, args }, APPLY)
  }

  set(): boolean {
    throw new TypeError(`${this.words()} is a condition, and cannot be changed.`)
  }

  private next(parse: () => Phrase, spoken: Spoken, boundary: Boundary): object {
    try {
      return new ConditionLink(this.start, parse(), this.host).expose()
    } catch (thrown) {
      const words = [...this.phrase.parts().slice(0, spoken.args ? -1 : undefined), spoken]
      const finding = explainMisuse(toMisuse(thrown), `${asCode(this.start, words)} makes no sense`)
      throw assertionError(finding, { subject: undefined, words }, this.host(), captureSite(boundary))
    }
  }
}

/* eslint-disable @typescript-eslint/unbound-method -- they mark where the user's stack begins, and are never called */
const GET: Boundary = ConditionLink.prototype.get
const READ: Boundary = ConditionLink.prototype.read
const APPLY = ConditionLink.prototype.apply
/* eslint-enable @typescript-eslint/unbound-method */

/** The words of a condition, from whichever copy of the package. */
export function phraseOf(value: unknown): Phrase | undefined {
  return (criterionOf(value) as Partial<ConditionLink> | undefined)?.phrase
}
