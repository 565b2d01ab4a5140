import { slot } from '../shared/slot.js'

const refusals = slot('refusals', () => new WeakSet<object>())

/** A question that makes no sense. It is thrown, without the cost of a stack, and becomes a misuse verdict. */
export interface Refusal {
  readonly misuse: string
  readonly fix?: string | undefined
  readonly cause?: unknown
  /** Whether `fix` says all, so that the operator's usage need not follow. */
  readonly isFixWhole?: boolean
}

/** Strict mode's objection. Each reading is what the words could mean, and how to say that without doubt. */
export function doubtBetween(ours: readonly [string, string], other: readonly [string, string]): Refusal {
  return {
    misuse: `strict mode: this passes if it means ${ours[0]}\nit fails if it means ${other[0]}`,
    fix: `For the first, write ${ours[1]}.\nFor the second, write ${other[1]}.`,
    isFixWhole: true,
  }
}

export function refuse(misuse: string, details?: Omit<Refusal, 'misuse'>): never {
  const refusal = { misuse, ...details }
  refusals.add(refusal)
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- it never reaches the user, and needs no stack
  throw refusal
}

export function isThrownMisuse(thrown: unknown): thrown is Refusal {
  return refusals.has(thrown as object)
}

/** Well below what the smallest default stack holds, so that the verdict is the same on every engine. */
export const MAX_DEPTH = 1000

export function refuseDepth(): never {
  refuse(`the value is nested deeper than the limit of ${MAX_DEPTH} levels`, {
    fix: 'Compare a part of the value, or flatten it first.',
  })
}
