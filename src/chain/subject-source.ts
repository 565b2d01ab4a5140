import { NO_NOTES, type Notes } from '../operators/context.js'
import type { Facts, FailingVerdict } from '../operators/operator.js'
import { describe, show, wideWidth } from '../report/show.js'
import { isThenable } from '../values/basics.js'
import type { Position } from './position.js'

/** Why a chain got no subject: its promise settled the wrong way, was no promise, or polling threw. */
export interface SourceFailure {
  readonly verdict: FailingVerdict
  readonly headline: string
  readonly facts: Facts
}

/** Gets a chain its subject later, once or many times. `accepts` runs the steps, and says whether they passed. */
export interface SubjectSource {
  /** Whether the host counts the assertion by itself. */
  readonly counts: boolean
  /** For a chain that ran some steps before one had to wait: where it stood, and after how many. */
  readonly resumes?: { readonly position: Position; readonly steps: number }
  deliver(accepts: (subject: unknown, notes: Notes) => boolean | Promise<boolean>): Promise<SourceFailure | undefined>
}

export function resumeAt(subject: unknown, position: Position, steps: number): SubjectSource {
  return {
    counts: true,
    resumes: { position, steps },
    deliver: async (accepts) => void (await accepts(subject, NO_NOTES)),
  }
}

const REJECTED: Notes = { rejected: true }

function wrongOutcome(rejected: boolean, value: unknown): SourceFailure {
  const [wanted, came] = rejected ? ['resolve', 'was rejected'] : ['be rejected', 'resolved']
  const facts = {
    reasons: [`it ${came} with ${show(value, 300)}`],
    obvious: true,
    outcome: { verb: `it ${came} with`, value },
    showsSubject: show(value, 300) === show(value, wideWidth()),
    expected: rejected ? 'a promise that resolves' : 'a promise that is rejected',
    got: `a promise that ${came} with ${show(value, wideWidth())}`,
  }
  return {
    verdict: 'mismatch',
    headline: `expected a promise to ${wanted}`,
    facts: rejected ? { ...facts, cause: value } : facts,
  }
}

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
  // Handled at once: the chain may be awaited much later, or never.
  const outcome = Promise.resolve(promise).then(
    (value) => ({ rejected: false, value }),
    (value: unknown) => ({ rejected: true, value }),
  )
  return {
    counts: false,
    async deliver(accepts) {
      const { rejected, value } = await outcome
      if (rejected !== (word === 'rejects')) return wrongOutcome(rejected, value)
      await accepts(value, rejected ? REJECTED : NO_NOTES)
      return undefined
    },
  }
}
