// The functions that begin a chain, a condition or a block. A `boundary` is the function of ours that the user's code
// called, at which a captured stack is cut.
import { audit } from '../../runner-api/audit.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { currentRunner, runnerOf } from '../../runner-api/find-runner.js'
import type { Runner } from '../../runner-api/runner.js'
import type { Boundary } from '../call-sites/stack.js'
import { noWords } from '../grammar/phrase.js'
import { currentWatch } from '../guard/guard.js'
import { UncalledMatcher } from '../guard/uncalled-matcher.js'
import type { Watch } from '../guard/watch.js'
import { messageIn, requireText } from '../operators/message.js'
import { describe } from '../report/show.js'
import type { Fields } from '../values/basics.js'
import { newScope } from '../values/scope.js'
import { Block } from './block.js'
import { ConditionLink } from './condition.js'
import { DeferredLink } from './deferred-link.js'
import { type ImmediateLink, startChain } from './immediate-link.js'
import type { Link, Origin } from './link.js'
import { ownLoop } from './poll-loop.js'
import { PollLink } from './polled-matcher.js'
import { pollingSource } from './polling.js'
import { runnersLoop, softCollector } from './soft-and-poll.js'

export type Begin = (subject: unknown, message?: unknown) => ImmediateLink

function originOf(
  subject: unknown,
  message: unknown,
  runner: Runner,
  watch: Watch | undefined,
  collect?: Origin['collect'],
): Origin {
  audit.recorder?.noteChain()
  const text = message === undefined ? undefined : requireText(message)
  return { subject, message: text, runner, scope: newScope(runner.testers()), watch, collect }
}

export function beginAnywhere(subject: unknown, message: unknown): ImmediateLink {
  return startChain(originOf(subject, message, currentRunner(), currentWatch()))
}

export function beginOn(expect: RunnerExpect, subject: unknown, message: unknown): ImmediateLink {
  return startChain(originOf(subject, message, runnerOf(expect), currentWatch(expect)))
}

export function beginSoftly(expect: RunnerExpect, subject: unknown, message: unknown): ImmediateLink {
  const watch = currentWatch(expect)
  return startChain(originOf(subject, message, runnerOf(expect), watch, softCollector(expect, watch?.currentOwner())))
}

/** Begins an `expect.poll` chain. `expect` is the runner's, if that has a `poll` whose configuration should apply. */
export function beginPolling(begin: Begin, read: unknown, options: unknown, expect?: RunnerExpect): Link {
  const message = typeof options === 'string' ? options : (options as Fields | undefined)?.message
  const defaults = expect?.poll ? runnerOf(expect).pollDefaults() : {}
  const loop = defaults ? ownLoop(options, defaults) : runnersLoop(expect!, options)
  const { origin } = begin(read, message)
  const First = origin.runner.lendsMatchersToPoll && !expect?.poll ? PollLink : DeferredLink
  return new First(origin, noWords(), pollingSource(read, loop), undefined)
}

/**
 * Tells the guard that one of our flat matchers has been read, so that the test fails if it is never called. Returns a
 * function to call when the matcher is called.
 */
export function watchMatcher(expect: RunnerExpect, subject: unknown, words: string[], boundary: Boundary): () => void {
  const watch = currentWatch(expect)
  const matcher = new UncalledMatcher(subject, words, runnerOf(expect))
  watch?.add(matcher, boundary)
  return () => watch?.close(matcher)
}

/** `start` is the name that the condition began with: `should`, `expect` or `the`. */
export function startCondition(start: string, word: string | symbol, boundary?: Boundary): unknown {
  return new ConditionLink(start, noWords(), currentRunner).read(word, boundary)
}

export function runBlock(
  name: string,
  callback: unknown,
  message: unknown,
  boundary: Boundary,
  argument: (begin: Begin) => unknown,
): unknown {
  if (typeof callback !== 'function') throw new TypeError(`${name} needs a callback, but got ${describe(callback)}.`)
  const runner = currentRunner()
  const block = new Block(
    name,
    typeof message === 'string' ? message : messageIn([message]),
    runner,
    currentWatch(),
    boundary,
  )
  const begin: Begin = (subject, own) =>
    startChain(originOf(subject, own ?? block.messageOfChains, runner, block.watch, block.collect))
  return block.run(() => (callback as (given: unknown) => unknown)(argument(begin)))
}
