import type { AuditHost, PassedCheck } from '../../../runner-api/audit.js'
import type { Assertion, Operand } from '../assertion.js'

export interface Verdict {
  /** What we saw, as a sentence. */
  readonly saw: string
  /** What to write, where we know. */
  readonly fix?: string
}

/** What `watch` gave in every run of an assertion, with the source of the arguments of the word that it was about. */
export interface Seen {
  readonly seen: string
  readonly word: string
  readonly args: readonly Operand[]
}

interface Named {
  /** It is printed with each finding, and users filter by it, so it must not change. */
  readonly name: string
  /** Whether only `--all` reports the rule's findings. */
  readonly isDoubtful?: boolean
}

/** A rule about the values that an assertion is given. It has a finding only if `watch` saw something in every run. */
export interface ValueRule extends Named {
  /** The matchers, and the first words of our operators, that the rule is about. */
  readonly checks: RegExp
  /** Runs in the test file after such a check has passed. It must be quick, and must run none of the user's code. */
  watch(check: PassedCheck, host: AuditHost): string | undefined
  /** Runs in the command, which has the source. */
  judge(seen: Seen, assertion: Assertion): Verdict | undefined
}

/** A rule about an assertion's source, and whether it ran. */
export interface SourceRule extends Named {
  inspect(assertion: Assertion): Verdict | undefined
}

export type Rule = ValueRule | SourceRule
