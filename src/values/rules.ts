/** Differences that a comparison overlooks, at every depth. */
export interface Rules {
  readonly ignoringCase?: boolean
  readonly ignoringWhitespace?: boolean
  readonly ignoringOrder?: boolean
  /** How far apart two numbers may be. */
  readonly approximately?: number
  /** The opposite of rules: values are compared by `===`, unless `deep` has followed. */
  readonly strictly?: true | 'deep'
}

export const EXACT: Rules = {}

export function foldText(text: string, rules: Rules): string {
  const dense = rules.ignoringWhitespace ? text.replace(/\s+/g, '') : text
  // Upper case last: it maps "ß" to "SS", and both sigmas to one, wherever they stand in a word.
  return rules.ignoringCase ? dense.toLowerCase().toUpperCase() : dense
}

/** Allows for the subtraction's own rounding: 1.1 - 1 is a hair more than 0.1. */
export function isClose(a: number, b: number, delta: number): boolean {
  if (a === b) return true
  const gap = Math.abs(a - b)
  if (!Number.isFinite(gap)) return false
  const rounding = Number.EPSILON * Math.max(Math.abs(a), Math.abs(b))
  return gap <= delta + Math.min(rounding, delta * 1e-6)
}
