// `expect.poll`: the subject is read again and again, until the chain passes or the time is up.
import { realTimers } from '../../base/timers.js'
import { NO_NOTES } from '../operators/check.js'
import { silence } from '../operators/user-functions.js'
import { describe, show } from '../report/show.js'
import { count } from '../report/text.js'
import { isObject } from '../values/basics.js'
import { type Repeat, TIMEOUT } from './poll-loop.js'
import type { SourceFailure, SubjectSource } from './subject-source.js'

function refusal(read: unknown): SourceFailure {
  silence(read)
  const facts = {
    reasons: [`it was given ${describe(read)}, which cannot be read again`],
    fix: 'Pass a function that reads the value: expect.poll(() => value).',
  }
  return { verdict: 'misuse', headline: 'expect.poll needs a function', facts }
}

interface Polling {
  readonly repeat: Repeat
  /** Whether `repeat` is the runner's own poll, which counts the assertion, and may have its own default time-out. */
  readonly isRunnersPoll: boolean
  readonly options: unknown
}

export function pollingSource(read: unknown, { repeat, isRunnersPoll, options }: Polling): SubjectSource {
  const { now } = realTimers
  const given = isObject(options) ? options.timeout : undefined
  const timeout = typeof given === 'number' ? given : isRunnersPoll ? undefined : TIMEOUT
  let [tries, start, wasAccepted] = [0, 0, false]
  /** What the try that is under way is waiting for. */
  let pending: string | undefined
  function describeTries(): string {
    const time = Math.round(wasAccepted || timeout === undefined ? now() - start : timeout)
    return `it was tried ${count(tries, 'time')} in ${time} ms${pending ? `; the last time, ${pending}` : ''}`
  }

  async function deliver(accepts: Parameters<SubjectSource['deliver']>[0]): Promise<SourceFailure | undefined> {
    if (typeof read !== 'function') return refusal(read)
    let last: { value: unknown } | undefined
    let trouble: { thrown: unknown } | undefined
    let hasEnded = false
    async function attempt(this: unknown, ...args: unknown[]): Promise<boolean> {
      tries++
      pending = 'its promise had not settled'
      let value: unknown
      try {
        value = await (read as (...args: unknown[]) => unknown).apply(this, args)
      } catch (thrown) {
        ;[trouble, pending] = [{ thrown }, undefined]
        return false
      }
      if (hasEnded) return false
      pending = 'a step that waits had not ended'
      wasAccepted = await accepts(value, NO_NOTES)
      ;[last, trouble, pending] = [{ value }, undefined, undefined]
      return wasAccepted
    }
    start = now()
    const refused = await repeat(attempt).then(undefined, (thrown: unknown) => ({ thrown }))
    hasEnded = true
    // The runner's poll throws when the time is up, and ours does not. Any other throw is a fault in the poll, or in a
    // fake timer's callback.
    const fault = refused && (!isRunnersPoll || tries === 0) ? refused : undefined
    // If the last try gave a value, the chain's own report on that value says more than a time-out would.
    if (last && !trouble && !fault) return undefined
    const cause = fault ?? trouble
    const reasons = [
      ...(cause ? [`${fault ? 'polling' : 'its last attempt'} threw ${show(cause.thrown, 300)}`] : []),
      ...(last ? [`the last value that it gave was ${show(last.value, 300)}`] : []),
      ...(fault ? [] : [describeTries()]),
    ]
    const facts = { reasons, ...(cause && { cause: cause.thrown }) }
    return { verdict: 'mismatch', headline: 'expected the polled function to give a value in time', facts }
  }
  return { counts: isRunnersPoll, describeTries, deliver }
}
