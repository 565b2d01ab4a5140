// What `expect(x)` returns: `to` and its like lead to chains, and every other name to the runner's own assertion.
import { tally } from '../base/tally.js'
import type { Link } from '../engine/chain/link.js'
import { OPENERS, withSpellings } from '../engine/grammar/grammar.js'
import type { Fields } from '../engine/values/basics.js'
import type { RunnerExpect } from '../runner-api/expect.js'
import { isVitestExpect } from '../runner-api/vitest.js'
import { givenNames } from './flat-matchers.js'
import { engine } from './load-engine.js'
import { dropProxyFrames } from './vitest-frames.js'

type Mode = 'plain' | 'soft' | 'poll'

interface Source {
  readonly expect: RunnerExpect
  /** The words that lead into a chain. */
  readonly openers: ReadonlySet<string>
}

export const OPENING_WORDS: ReadonlySet<string> = new Set(withSpellings(OPENERS))
const TARGET = {}
const FLAT_NAME = /^to(?!JSON$|Asymmetric)[A-Z]\w*$/
// eslint-disable-next-line @typescript-eslint/unbound-method -- it is bound to each matcher below
const { call } = Function.prototype

/** The runner is not called until one of its names is read: its `expect` costs far more than a whole chain. */
export class ExpectProxy implements ProxyHandler<object> {
  private known: Fields | undefined = undefined
  /** Whoever lists its keys, as a spread does, reads every matcher and means none. */
  private wasListed = false
  /** For each of our flat matchers that has been read, what tells the guard of its call. */
  private reads: Map<string, () => void> | undefined = undefined

  constructor(
    private readonly source: Source,
    private readonly mode: Mode,
    private readonly args: unknown[],
    private readonly parent?: ExpectProxy,
    private readonly word?: 'not' | 'resolves' | 'rejects',
  ) {}

  expose(): object {
    return new Proxy(TARGET, this)
  }

  get(_target: object, name: string | symbol): unknown {
    if (typeof name === 'string') {
      if (this.source.openers.has(name)) return this.link().word(name, GET).expose(GET)
      if (name === 'not' || name === 'resolves' || name === 'rejects') {
        return new ExpectProxy(this.source, this.mode, this.args, this, name).expose()
      }
    }
    const assertion = this.assertion()
    const key = typeof name === 'string' && name.startsWith('to_') ? runnersSpelling(name, assertion) : name
    if (typeof key === 'string' && FLAT_NAME.test(key) && !(key in assertion)) return this.foreign(key)
    const value = assertion[key]
    // Binding `call` leaves no frame in the stack, and unlike `value.bind` it reads nothing that chai guards.
    // Chai's chainable methods inherit from the assertion and lead on to further words, so they stay as they are.
    const isMatcher = typeof value === 'function' && name !== 'constructor' && !('assert' in value)
    if (!isMatcher) return value
    tally.assertions++
    const matcher = call.bind(value, assertion)
    return givenNames.has(key as string) && !this.wasListed ? this.guarded(matcher, name as string) : matcher
  }

  /** A name that the runner lacks may be another library's, for which we know the words. */
  private foreign(name: string): unknown {
    const reading = { subject: this.args[0], words: this.words(), name, boundary: GET }
    let value: unknown
    try {
      value = this.assertion()[name]
    } catch (thrown) {
      throw engine().explainForeignName(thrown, reading)
    }
    return value ?? engine().standInForForeignName(reading)
  }

  /** One of our flat matchers, which the guard expects to be called. */
  private guarded(matcher: object, name: string): object {
    // `if (it.toBeOk) it.toBeOk()`
    const reads = (this.reads ??= new Map<string, () => void>())
    reads.get(name)?.()
    const close = engine().watchMatcher(this.source.expect, this.args[0], [...this.words(), name], GET)
    reads.set(name, close)
    // A trap would add a frame to the matcher's stack. Looking the trap up is enough to tell us of the call.
    return new Proxy(matcher, Object.defineProperty({}, 'apply', { get: close }))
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
    if (this.known) return this.known
    const { parent, word, mode, args } = this
    const { expect } = this.source
    if (!parent) return (this.known = (mode === 'plain' ? expect(...args) : expect[mode]!(...args)) as Fields)
    this.known = parent.assertion()[word!] as Fields
    if (word !== 'not' && isVitestExpect(expect)) dropProxyFrames(this.known)
    return this.known
  }

  private link(): Link {
    const { parent, word, mode, args } = this
    const { expect } = this.source
    if (parent) return word === 'not' ? parent.link().word(word, GET) : parent.link().awaiting(word!, GET)
    if (mode === 'plain') return engine().beginOn(expect, args[0], args[1])
    if (mode === 'soft') return engine().beginSoftly(expect, args[0], args[1])
    return engine().beginPolling((read, message) => engine().beginOn(expect, read, message), args[0], args[1], expect)
  }
}

/** `to_be_above` for `toBeAbove`. Registering both would double what flat names cost each `expect()` in Jest. */
function runnersSpelling(name: string, assertion: Fields): string {
  return name in assertion ? name : name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
}

// eslint-disable-next-line @typescript-eslint/unbound-method -- it marks where the user's stack begins
const GET = ExpectProxy.prototype.get
