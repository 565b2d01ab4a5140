import { sharedRegister } from '../../base/shared-state.js'

const thrownMisuses = sharedRegister<true>('thrownMisuses')

/** A check that makes no sense, such as asking for the length of a number. It fails with and without `not`. */
export interface Misuse {
  /** Why the check makes no sense. */
  readonly misuse: string
  readonly fix?: string | undefined
  readonly cause?: unknown
  /** @internal Further reasons, which the report lists after `misuse`. */
  readonly details?: readonly string[]
  /** @internal Whether the report leaves out the line that says what the operator takes, although there is no `fix`. */
  readonly omitsUsage?: boolean
  /** @internal Whether the test fails even where other misuse is only a mismatch, as inside an expected value. */
  readonly isFatal?: boolean
  /** @internal Whether the misuse would occur with any subject, so that a poll need not try again. */
  readonly isIncurable?: boolean
}

/** Ends the current check with misuse, from any depth. It throws a plain object, as a stack trace would cost time. */
export function refuse(misuse: string, more?: Omit<Misuse, 'misuse'>): never {
  const thrown = { ...more, misuse }
  thrownMisuses.set(thrown, true)
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- it is caught, and becomes the verdict
  throw thrown
}

export function isThrownMisuse(thrown: unknown): thrown is Misuse {
  return thrownMisuses.has(thrown)
}

export const reasonsFor = ({ misuse, details = [] }: Misuse): string[] => [String(misuse), ...details]

/** How deeply values may nest. It fits well within the smallest default stack, so all JavaScript engines agree. */
export const MAX_DEPTH = 1000

export function refuseDepth(): never {
  refuse(`the value is nested deeper than the limit of ${MAX_DEPTH} levels`, {
    fix: 'Compare a part of the value, or flatten it first.',
  })
}
