// The parts that our own `expect` and our wrapper around a runner's `expect` have in common.
import { CONDITION_OPENERS, isProbed, withSpellings } from '../engine/grammar/word-lists.js'
import type { Begin } from '../engine/chain/begin.js'
import type { Boundary } from '../engine/call-sites/stack.js'
import type { Engine } from '../engine/engine.js'
import { use } from './api.js'
import { engine } from './load-engine.js'

export function starter(name: string, begin: Begin): (...args: unknown[]) => object {
  return function start(...args) {
    if (args.length === 0) throw new TypeError(`${name}() needs a subject.`)
    return begin(args[0], args[1]).expose(start)
  }
}

/**
 * The properties that we put on an `expect` function: `exception`, `poll`, `use`, and the words that start a condition.
 */
export function expectMembers(begin: Begin): Record<string, unknown> {
  function exception(fn: unknown, ...what: unknown[]): object {
    return begin(fn).word('to', exception).word('raise', exception).call(what, exception).expose(exception)
  }
  const poll = (read: unknown, options: unknown): object => engine().beginPolling(begin, read, options).expose(poll)
  const members = { exception, poll, use }
  for (const opener of withSpellings([...CONDITION_OPENERS, 'not'])) {
    Object.defineProperty(members, opener, { enumerable: true, get: () => engine().startCondition('expect', opener) })
  }
  return members
}

/** Reads a name that `expect` or `the` lacks. That gives `undefined`, unless the name is a misplaced word of ours. */
export function readMissing(start: string, name: string | symbol, boundary: Boundary): undefined {
  // The engine may be that of an earlier release, which lacks this function.
  if (typeof name === 'string' && !isProbed(name))
    (engine() as Partial<Engine>).refuseStartingWord?.(start, name, boundary)
}
