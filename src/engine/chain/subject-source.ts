// The ways in which an awaited chain gets its subject: from a promise, or from a step that waited. `polling.ts` has a
// third.
import { outcomeFacts } from '../operators/built-in/promises.js'
import { type FailingVerdict, NO_NOTES, type Notes } from '../operators/check.js'
import type { Facts } from '../operators/facts.js'
import { describe, show } from '../report/show.js'
import type { Position, StepFailure } from '../steps/position.js'
import { isThenable } from '../values/basics.js'

/** Why a chain got no subject: its promise settled the wrong way, was no promise, or polling threw. */
export interface SourceFailure {
  readonly verdict: FailingVerdict
  readonly headline: string
  readonly facts: Facts
}

/** A chain's position, or a promise of it while a step is still waiting. */
export type PendingPosition = Position | Promise<Position | StepFailure>

/**
 * Gets a chain its subject later, once or many times. `deliver` calls `accepts` with each subject; `accepts` runs the
 * steps, and says whether to stop trying.
 */
export interface SubjectSource {
  /** Whether the runner counts the assertion by itself. */
  readonly counts: boolean
  /**
   * For a chain that ran some steps before one had to wait: its position then, and the number of steps that it had run.
   */
  readonly resumes?: { readonly position: PendingPosition; readonly steps: number }
  /** For a source that tries again: a reason for the report, which says how often and how long the source has tried. */
  readonly describeTries?: () => string
  deliver(accepts: (subject: unknown, notes: Notes) => boolean | Promise<boolean>): Promise<SourceFailure | undefined>
}

export function resumeAt(subject: unknown, position: PendingPosition, steps: number): SubjectSource {
  return {
    counts: true,
    resumes: { position, steps },
    deliver: async (accepts) => void (await accepts(subject, NO_NOTES)),
  }
}

const REJECTED: Notes = { rejected: true }
const RESOLVED: Notes = { resolved: true }

const wrongOutcome = (rejected: boolean, value: unknown): SourceFailure => ({
  verdict: 'mismatch',
  headline: `expected a promise to ${rejected ? 'resolve' : 'be rejected'}`,
  facts: outcomeFacts(rejected, value),
})

/** The source behind `resolves` and `rejects`. As in the runners, the subject may be a function that returns the promise. */
export function settle(subject: unknown, word: 'resolves' | 'rejects'): SubjectSource {
  const promise: unknown =
    typeof subject === 'function' && !isThenable(subject) ? (subject as () => unknown)() : subject
  if (!isThenable(promise)) {
    const facts = {
      reasons: [`the subject ${promise === subject ? 'is' : 'returned'} ${describe(promise)}, not a promise`],
      fix: `Use \`${word}\` on a promise, or on a function that returns one. Do not await it first.`,
    }
    return {
      counts: false,
      deliver: () =>
        Promise.resolve({ verdict: 'misuse', headline: `expected ${show(promise, 50)} to be a promise`, facts }),
    }
  }
  // The rejection is handled at once, since the chain may be awaited much later, or never.
  const outcome = Promise.resolve(promise).then(
    (value) => ({ rejected: false, value }),
    (value: unknown) => ({ rejected: true, value }),
  )
  return {
    counts: false,
    async deliver(accepts) {
      const { rejected, value } = await outcome
      if (rejected !== (word === 'rejects')) return wrongOutcome(rejected, value)
      await accepts(value, rejected ? REJECTED : RESOLVED)
      return undefined
    },
  }
}
