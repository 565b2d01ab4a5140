// The proxy that our `expect(x)` returns. An opening word such as `to` leads into a chain, and every other name goes to
// the runner's own assertion.
import { tally } from '../base/tally.js'
import type { Link } from '../engine/chain/link.js'
import { OPENERS, withSpellings } from '../engine/grammar/word-lists.js'
import type { Fields } from '../engine/values/basics.js'
import { audit } from '../runner-api/audit.js'
import type { RunnerExpect } from '../runner-api/expect.js'
import { isVitestExpect } from '../runner-api/vitest.js'
import { givenNames } from './flat-matchers.js'
import { hasOurMessage, inMode } from './jest-modes.js'
import { engine } from './load-engine.js'
import { dropProxyFrames } from './vitest-frames.js'

type Mode = 'plain' | 'soft' | 'poll' | 'element'

interface WrappedExpect {
  readonly expect: RunnerExpect
  /** The words that lead into a chain. */
  readonly openers: ReadonlySet<string>
  /** Whether the runner's matchers get a custom message and `soft` from us. */
  readonly isJest: boolean
  readonly defaultMessage: unknown
}

export const OPENING_WORDS: ReadonlySet<string> = new Set(withSpellings(OPENERS))
const TARGET = {}
const FLAT_NAME = /^to(?!JSON$|Asymmetric)[A-Z]\w*$/
// eslint-disable-next-line @typescript-eslint/unbound-method -- it is bound to each matcher below
const { call } = Function.prototype

/** Whether this test file has begun a chain on a runner's `expect`. */
let hasChains = false

/**
 * The handler of that proxy. It does not call the runner's `expect` until one of the runner's names is read, as that
 * call costs far more than a whole chain. `begin` has the one exception.
 */
export class ExpectProxy implements ProxyHandler<object> {
  private knownAssertion: Fields | undefined = undefined
  /** Whether the keys were listed, as a spread does. Such code reads every matcher without meaning to call it. */
  private wasListed = false
  /**
   * For each of our flat matchers that has been read, the function that tells the guard (which fails a test for an
   * uncalled matcher) to stop waiting for the call.
   */
  private reads: Map<string, () => void> | undefined = undefined

  constructor(
    private readonly source: WrappedExpect,
    private readonly mode: Mode,
    private readonly args: unknown[],
    private readonly parent?: ExpectProxy,
    private readonly word?: 'not' | 'resolves' | 'rejects',
  ) {}

  expose(): object {
    return new Proxy(TARGET, this)
  }

  /**
   * Jest's `expect` captures the stack that it reports for a promise that settles the wrong way. So in a file without chains it is
   * called at once, and that code frame stays on the line of `expect(`.
   */
  begin(): object {
    if (!hasChains && this.source.isJest && this.args.length === 1) this.assertion()
    return this.expose()
  }

  get(_target: object, name: string | symbol): unknown {
    if (typeof name === 'string') {
      if (this.source.openers.has(name)) return this.link().word(name, GET).expose(GET)
      // A poll that is awaited before any word would pass. As a chain, it fails for stopping before it asserts.
      if (name === 'then' && (this.mode === 'poll' || this.mode === 'element')) return this.link().get(TARGET, name)
      if (name === 'not' || name === 'resolves' || name === 'rejects') {
        if (name === 'rejects' && this.source.isJest) audit.recorder?.noteRejects(this.args[0])
        return new ExpectProxy(this.source, this.mode, this.args, this, name).expose()
      }
    }
    const assertion = this.assertion()
    const key = typeof name === 'string' && name.startsWith('to_') ? runnersSpelling(name, assertion) : name
    if (typeof key === 'string' && FLAT_NAME.test(key) && !(key in assertion)) return this.readUnknownName(key)
    const value = assertion[key]
    // A matcher is bound through `call`, which leaves no frame in the stack and, unlike `value.bind`, reads no property
    // that chai's proxy would refuse. Chai's chainable methods have `assert`, and lead on to further words, so they are
    // not bound.
    const isMatcher = typeof value === 'function' && name !== 'constructor' && !('assert' in value)
    if (!isMatcher) return value
    tally.assertions++
    const bound = call.bind(value, assertion)
    const matcher = this.isInOurMode() ? inMode(String(key), bound, this.args[1], this.mode === 'soft') : bound
    return givenNames.has(key as string) && !this.wasListed ? this.watchedMatcher(matcher, name as string) : matcher
  }

  /**
   * Reads a matcher's name that the runner lacks. If the name is another library's, the error says which of our words
   * to write.
   */
  private readUnknownName(name: string): unknown {
    const unknown = { subject: this.args[0], words: this.words(), name, boundary: GET }
    let value: unknown
    try {
      value = this.assertion()[name]
    } catch (thrown) {
      throw engine().explainForeignName(thrown, unknown)
    }
    return value ?? engine().standInForForeignName(unknown)
  }

  /** Wraps one of our flat matchers, so that the guard fails the test if the matcher is read and never called. */
  private watchedMatcher(matcher: object, name: string): object {
    // A second read settles the first, so that `if (it.toBeOk) it.toBeOk()` is no fault.
    const reads = (this.reads ??= new Map<string, () => void>())
    reads.get(name)?.()
    const close = engine().watchMatcher(this.source.expect, this.args[0], [...this.words(), name], GET)
    reads.set(name, close)
    // An `apply` trap would add a frame to the matcher's stack. So the handler has a getter that gives no trap: the
    // lookup alone tells us of the call.
    return new Proxy(matcher, Object.defineProperty({}, 'apply', { get: close }))
  }

  private isInOurMode(): boolean {
    const { source, mode, args } = this
    return source.isJest && (mode === 'soft' ? !source.expect.soft : hasOurMessage(source.expect, args))
  }

  private words(): string[] {
    return this.parent ? [...this.parent.words(), this.word!] : []
  }

  has(_target: object, name: string | symbol): boolean {
    return this.source.openers.has(name as string) || name in this.assertion()
  }

  set(_target: object, name: string | symbol, value: unknown): boolean {
    return Reflect.set(this.assertion(), name, value)
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.assertion())
  }

  ownKeys(): (string | symbol)[] {
    this.wasListed = true
    return Reflect.ownKeys(this.assertion())
  }

  getOwnPropertyDescriptor(_target: object, name: string | symbol): PropertyDescriptor | undefined {
    const descriptor = Reflect.getOwnPropertyDescriptor(this.assertion(), name)
    return descriptor && { ...descriptor, configurable: true }
  }

  private assertion(): Fields {
    if (this.knownAssertion) return this.knownAssertion
    const { parent, word, mode, args } = this
    const { expect } = this.source
    if (!parent && this.isInOurMode()) return (this.knownAssertion = expect(args[0]) as Fields)
    if (!parent) return (this.knownAssertion = (mode === 'plain' ? expect(...args) : expect[mode]!(...args)) as Fields)
    this.knownAssertion = parent.assertion()[word!] as Fields
    if (word !== 'not' && isVitestExpect(expect)) dropProxyFrames(this.knownAssertion)
    return this.knownAssertion
  }

  private link(): Link {
    const { parent, word, mode, args } = this
    const { expect } = this.source
    hasChains = true
    if (parent) return word === 'not' ? parent.link().word(word, GET) : parent.link().awaiting(word!, GET)
    if (mode === 'plain') return engine().beginOn(expect, args[0], this.message(args[1]))
    if (mode === 'soft') return engine().beginSoftly(expect, args[0], this.message(args[1]))
    const begin = expect.soft === expect ? engine().beginSoftly : engine().beginOn
    const read = mode === 'element' ? () => elementOf(args[0]) : args[0]
    return engine().beginPolling(
      (subject, message) => begin(expect, subject, this.message(message)),
      read,
      args[1],
      expect,
    )
  }

  /** Playwright takes a custom message as `{ message }` too, and from `configure`. */
  private message(given: unknown): unknown {
    const { expect, defaultMessage } = this.source
    const isOptions = typeof given === 'object' && given !== null && expect.configure !== undefined
    const message = isOptions ? (given as Fields).message : given
    return message === undefined ? defaultMessage : message
  }
}

/** What a chain on `expect.element` of Vitest's browser mode is about: a locator's element, or `null` while it finds none. */
function elementOf(given: unknown): unknown {
  const locator = given as { query?(): unknown } | null | undefined
  return locator?.query ? locator.query() : given
}

/**
 * Turns `to_be_above` into `toBeAbove`. Registering both spellings would double what our flat names cost each
 * `expect()` in Jest.
 */
function runnersSpelling(name: string, assertion: Fields): string {
  return name in assertion ? name : name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
}

// eslint-disable-next-line @typescript-eslint/unbound-method -- it marks where the user's stack begins
const GET = ExpectProxy.prototype.get
