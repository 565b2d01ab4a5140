import { sharedRegister } from '../../base/shared-state.js'

const thrownMisuses = sharedRegister<true>('thrownMisuses')

/** A question that makes no sense. It fails with and without `not`. */
export interface Misuse {
  /** Why it makes none. */
  readonly misuse: string
  readonly fix?: string | undefined
  readonly cause?: unknown
  /** @internal Reasons that follow the first. */
  readonly details?: readonly string[]
  /** @internal Whether the report leaves out the line that says what the operator takes. */
  readonly omitsUsage?: boolean
  /** @internal Whether it fails the test even where other misuse only fails to match, as in an expected value. */
  readonly isFatal?: boolean
  /** @internal Whether it would come up for any subject, so that a poll need not try again. */
  readonly isIncurable?: boolean
}

/** Ends a check with misuse, from however deep inside it. What is thrown is no Error, as a stack would only cost time. */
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

/** Well below what the smallest default stack holds, so that the verdict is the same on every engine. */
export const MAX_DEPTH = 1000

export function refuseDepth(): never {
  refuse(`the value is nested deeper than the limit of ${MAX_DEPTH} levels`, {
    fix: 'Compare a part of the value, or flatten it first.',
  })
}
