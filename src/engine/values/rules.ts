import type { Kind } from './kind.js'

/** How a comparison departs from exact, deep equality. Modifiers set these. */
export interface Rules {
  /** The form in which a value is compared, at every depth. For a value that it leaves alone, it returns that value. */
  readonly normalise?: (value: unknown) => unknown
  /** How far apart two numbers may be. */
  readonly tolerance?: number
  /** Whether the items of lists may come in any order. */
  readonly anyOrder?: boolean
  /** Whether a call of a mock may have more arguments than are looked for. */
  readonly extraArguments?: boolean
  /** If it is set, values are compared by `===` alone, and reports give this as the reason. */
  readonly identityReason?: string
  /** Is applied once to each whole value that an operator compares: its subject, an item, or an argument of a call. */
  readonly prepare?: (value: unknown) => unknown
}

export const EXACT: Rules = {}

export function combineRules(first: Rules, second: Rules): Rules {
  const [before, after] = [first.normalise, second.normalise]
  return { ...first, ...second, ...(before && after && { normalise: (value) => after(before(value)) }) }
}

/** Whether parts that differ may count as equal. */
export const relaxesParts = ({ normalise, tolerance, anyOrder }: Rules): boolean =>
  normalise !== undefined || tolerance !== undefined || anyOrder === true

/** Bytes stand for one thing, and so does a value that has a place in an order. Its parts are not shuffled. */
export function rulesInside(kind: Kind, rules: Rules): Rules {
  if (kind.shape === 'bytes') return relaxesParts(rules) ? EXACT : rules
  return rules.anyOrder && 'compare' in kind ? { ...rules, anyOrder: false } : rules
}

/** A text as it is searched. */
export function normaliseText(text: string, { normalise }: Rules): string {
  const form = normalise?.(text)
  return typeof form === 'string' ? form : text
}

/** Upper case last: it maps "ß" to "SS", and both sigmas to one, wherever they stand in a word. */
export const foldCase = (text: string): string => text.toLowerCase().toUpperCase()

/** Allows for the subtraction's own rounding: 1.1 - 1 is a hair more than 0.1. */
export function isClose(a: number, b: number, delta: number): boolean {
  if (a === b) return true
  const gap = Math.abs(a - b)
  if (!Number.isFinite(gap)) return false
  const rounding = Number.EPSILON * Math.max(Math.abs(a), Math.abs(b))
  return gap <= delta + Math.min(rounding, delta * 1e-6)
}
