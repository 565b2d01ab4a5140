import type { Kind } from './kind.js'

/** How a comparison departs from exact deep equality. Modifiers, such as `ignoringCase`, set these rules. */
export interface Rules {
  /** Converts each value, at every depth, before it is compared. It returns a value that needs no change as it is. */
  readonly normalise?: (value: unknown) => unknown
  /** How far apart two numbers may be. */
  readonly tolerance?: number
  /** Whether the items of lists may come in any order. */
  readonly anyOrder?: boolean
  /** Whether an instance may equal a plain object, or an instance of another class. */
  readonly anyClass?: boolean
  /** With `anyClass`: whether two objects of different classes are compared without their hidden state. */
  readonly visibleAcrossClasses?: boolean
  /** Whether a missing field, or a hole in an array, counts as `undefined`. */
  readonly missingIsUndefined?: boolean
  /** Whether a call of a mock may have more arguments than the expected ones. */
  readonly extraArguments?: boolean
  /** If set, values are compared by `===` alone, and reports give this text as the reason. */
  readonly identityReason?: string
  /** Converts each whole value that an operator compares, once: the subject, an item, or an argument of a call. */
  readonly prepare?: (value: unknown) => unknown
}

export const EXACT: Rules = {}

export function combineRules(first: Rules, second: Rules): Rules {
  const [before, after] = [first.normalise, second.normalise]
  return { ...first, ...second, ...(before && after && { normalise: (value) => after(before(value)) }) }
}

/** Whether the rules let values count as equal although their parts differ. */
export const relaxesParts = ({ normalise, tolerance, anyOrder }: Rules): boolean =>
  normalise !== undefined || tolerance !== undefined || anyOrder === true

/**
 * The rules for the content of a value of this kind. Bytes are always compared exactly. The content of a value that can
 * be ordered, such as the parts of a version number, keeps its order even under `ignoringOrder`.
 */
export function rulesInside(kind: Kind, rules: Rules): Rules {
  if (kind.shape === 'bytes') return relaxesParts(rules) ? EXACT : rules
  return rules.anyOrder && 'compare' in kind ? { ...rules, anyOrder: false } : rules
}

/** Applies the rules' `normalise` to a text, as is done before a search in it. */
export function normaliseText(text: string, { normalise }: Rules): string {
  const form = normalise?.(text)
  return typeof form === 'string' ? form : text
}

/**
 * Removes differences of letter case. Upper case comes last because it maps "ß" to "SS", and both "σ" and "ς" to "Σ".
 */
export const foldCase = (text: string): string => text.toLowerCase().toUpperCase()

/** Whether two numbers are at most `delta` apart, allowing for rounding: `1.1 - 1` is slightly more than 0.1. */
export function isClose(a: number, b: number, delta: number): boolean {
  if (a === b) return true
  const gap = Math.abs(a - b)
  if (!Number.isFinite(gap)) return false
  const rounding = Number.EPSILON * Math.max(Math.abs(a), Math.abs(b))
  return gap <= delta + Math.min(rounding, delta * 1e-6)
}
