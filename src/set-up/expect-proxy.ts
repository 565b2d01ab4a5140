// What `expect(x)` returns: `to` and its like lead to chains, and every other name to the runner's own assertion.
import { OPENERS, withSpellings } from '../chain/grammar.js'
import type { Link } from '../chain/link.js'
import type { RunnerExpect } from '../shared/runner.js'
import { tally } from '../shared/tally.js'
import type { Fields } from '../values/basics.js'
import { engine } from './load-engine.js'

type Mode = 'plain' | 'soft' | 'poll'

const OPENING_WORDS = new Set(withSpellings(OPENERS))
const TARGET = {}
// eslint-disable-next-line @typescript-eslint/unbound-method -- it is bound to each matcher below
const { call } = Function.prototype
let ownFile: string | undefined

/**
 * Vitest notes the stack when `resolves` is read, and finds an inline snapshot's place by counting frames in it.
 * The frames of this file must not be counted.
 */
function dropOwnFrames(assertion: Fields): void {
  const { error } = (assertion.__flags ?? {}) as { error?: Error }
  if (typeof error?.stack !== 'string') return
  ownFile ??= /([^\s(@]+):\d+:\d+\)?$/m.exec(new Error().stack!.replace(/^Error.*\n/, ''))?.[1] ?? '\0'
  const lines = error.stack.split('\n')
  error.stack = lines.filter((line) => !line.includes(`${ownFile}:`)).join('\n')
}

/** The runner is not called until one of its names is read: its `expect` costs far more than a whole chain. */
export class ExpectProxy implements ProxyHandler<object> {
  private known: Fields | undefined = undefined

  constructor(
    private readonly expect: RunnerExpect,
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
      if (OPENING_WORDS.has(name)) return this.link().word(name, GET).expose(GET)
      if (name === 'not' || name === 'resolves' || name === 'rejects') {
        return new ExpectProxy(this.expect, this.mode, this.args, this, name).expose()
      }
    }
    const assertion = this.assertion()
    const value = assertion[typeof name === 'string' && name.startsWith('to_') ? hostSpelling(name, assertion) : name]
    // Binding `call` leaves no frame in the stack, and unlike `value.bind` it reads nothing that chai guards.
    // Chai's chainable methods inherit from the assertion and lead on to further words, so they stay as they are.
    const isMatcher = typeof value === 'function' && name !== 'constructor' && !('assert' in value)
    if (!isMatcher) return value
    tally.assertions++
    return call.bind(value, assertion)
  }

  has(_target: object, name: string | symbol): boolean {
    return OPENING_WORDS.has(name as string) || name in this.assertion()
  }

  set(_target: object, name: string | symbol, value: unknown): boolean {
    return Reflect.set(this.assertion(), name, value)
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.assertion())
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(this.assertion())
  }

  getOwnPropertyDescriptor(_target: object, name: string | symbol): PropertyDescriptor | undefined {
    const descriptor = Reflect.getOwnPropertyDescriptor(this.assertion(), name)
    return descriptor && { ...descriptor, configurable: true }
  }

  private assertion(): Fields {
    if (this.known) return this.known
    const { parent, word, mode, args, expect } = this
    if (!parent) return (this.known = (mode === 'plain' ? expect(...args) : expect[mode]!(...args)) as Fields)
    this.known = parent.assertion()[word!] as Fields
    if (word !== 'not') dropOwnFrames(this.known)
    return this.known
  }

  private link(): Link {
    const { parent, word, mode, args, expect } = this
    if (parent) return word === 'not' ? parent.link().word(word, GET) : parent.link().awaiting(word!, GET)
    if (mode === 'plain') return engine().beginOn(expect, args[0], args[1])
    return (mode === 'soft' ? engine().beginSoftly : engine().beginPolling)(expect, args[0], args[1])
  }
}

/** `to_be_above` for `toBeAbove`. Registering both would double what flat names cost each `expect()` in Jest. */
function hostSpelling(name: string, assertion: Fields): string {
  return name in assertion ? name : name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
}

// eslint-disable-next-line @typescript-eslint/unbound-method -- it marks where the user's stack begins
const GET = ExpectProxy.prototype.get
