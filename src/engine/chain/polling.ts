// `expect.poll`: the subject is read again and again, until the chain passes or the time is up.
import { realTimers } from '../../base/timers.js'
import { NO_NOTES } from '../operators/check.js'
import { silence } from '../operators/user-functions.js'
import { describe, show } from '../report/show.js'
import { count } from '../report/text.js'
import type { PollLoop } from './poll-loop.js'
import type { SourceFailure, SubjectSource } from './subject-source.js'

function refusal(read: unknown): SourceFailure {
  silence(read)
  const facts = {
    reasons: [`it was given ${describe(read)}, which cannot be read again`],
    fix: 'Pass a function that reads the value: expect.poll(() => value).',
  }
  return { verdict: 'misuse', headline: 'expect.poll needs a function', facts }
}

/** A poll that ends within this many milliseconds after its time-out reports the time-out, so that the report is stable. */
const ROUNDED_OVERRUN = 100

export function pollingSource(read: unknown, loop: PollLoop): SubjectSource {
  const { now } = realTimers
  let [tries, start, wasAccepted] = [0, 0, false]
  /** What the try that is under way is waiting for. */
  let pending: string | undefined
  let loopsReason: string | undefined

  function describeTries(): string {
    const passed = Math.round(now() - start)
    const { timeout = passed } = loop
    const time = wasAccepted || passed >= timeout + ROUNDED_OVERRUN ? passed : timeout
    const text = `it was tried ${count(tries, 'time')} in ${time} ms${pending ? `; the last time, ${pending}` : ''}`
    return loopsReason ? `${text}\n${loopsReason}` : text
  }

  async function deliver(accepts: Parameters<SubjectSource['deliver']>[0]): Promise<SourceFailure | undefined> {
    if (typeof read !== 'function') return refusal(read)
    let last: { value: unknown } | undefined
    let trouble: { thrown: unknown } | undefined
    let fault: { thrown: unknown } | undefined
    let hasEnded = false
    async function attempt(...args: unknown[]): Promise<boolean> {
      tries++
      pending = 'its promise had not settled'
      let value: unknown
      try {
        value = await (read as (...args: unknown[]) => unknown)(...args)
      } catch (thrown) {
        if (!hasEnded) [trouble, pending] = [{ thrown }, undefined]
        return false
      }
      if (hasEnded) return false
      pending = 'a step that waits had not ended'
      wasAccepted = await accepts(value, NO_NOTES)
      ;[last, trouble, pending] = [{ value }, undefined, undefined]
      return wasAccepted
    }
    start = now()
    loopsReason = await loop.run(attempt).catch((thrown: unknown) => void (fault = { thrown }))
    hasEnded = true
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
  return { counts: loop.counts, describeTries, deliver }
}
