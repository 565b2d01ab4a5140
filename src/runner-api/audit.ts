// How a runner's entry and the engine talk to the recorder of `expect-grappa audit`. The command names the recorder's
// script in the environment, so outside the command none of it is loaded.
import { sharedVariables } from '../base/shared-state.js'

/** One call of a matcher, or one step of a chain, that has passed. */
export interface PassedCheck {
  /** The matcher's name, or the first word of the step's operator. */
  readonly name: string
  /** The chain word or flat name, as it was written. */
  readonly word?: string | undefined
  readonly subject: unknown
  readonly args: readonly unknown[]
  readonly negated: boolean
  /** For a check of throwing: what the function threw or the promise rejected with, or else what the function returned. */
  readonly thrown?: { readonly value: unknown } | undefined
  readonly returned?: unknown
}

/** What the engine finds when it compares the hidden state of two objects. */
export type HiddenDifference = { readonly differs: string } | { readonly isUnseen: true } | undefined

/** What a runner's entry gives the recorder. */
export interface AuditHost {
  readonly runner: 'jest' | 'vitest'
  /** The globals of the test file. The recorder runs outside Jest's sandbox. */
  readonly globals: typeof globalThis
  /** Vitest's chai, or the state of jest-circus. */
  readonly internals: object | undefined
  /** A file of the package whose frames are no user's. */
  readonly home: string | undefined
  /** The runner's record of the test that is running. */
  runningTest(): object | undefined
  hiddenDifference(a: object, b: object): HiddenDifference
}

export interface Recorder {
  /** Is called when a chain begins. A chain does not call the runner's `expect`. */
  noteChain(): void
  noteStep(check: PassedCheck): void
  /** Is called with the subject of Jest's `rejects`, whose `toThrow` is in no registry that could be watched. */
  noteRejects(subject: unknown): void
  /** Is called before each of Jest's tests, and as each of Vitest's files begins. */
  begin(): void
  /** Is called when a file's tests have all ended, with Vitest's record of the file. */
  endFile(file?: object): void
}

/** `recorder` is undefined outside the command. */
export const audit = sharedVariables<{ recorder: Recorder }>()
