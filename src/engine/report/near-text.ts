// Approximate substring search, for hints about a substring that a text does not contain.

/** The search is skipped above this many steps. It takes `text.length * part.length` of them. */
const MAX_WORK = 4_000_000
const MIN_PART_LENGTH = 4

export interface TextRange {
  readonly start: number
  readonly end: number
  /** Whether a later range is just as near. */
  readonly isTied?: boolean
}

/**
 * Finds the range of `text` with the smallest edit distance to `part` (Sellers' algorithm), ignoring ASCII letter case.
 * Returns `undefined` if at least the fraction `share` of the part would have to change.
 */
export function nearestStretch(text: string, part: string, share = 0.5): TextRange | undefined {
  if (part.length < MIN_PART_LENGTH || text.length * part.length > MAX_WORK) return undefined
  const fold = (code: number): number => (code >= 65 && code <= 90 ? code + 32 : code)
  const wanted = Int32Array.from({ length: part.length }, (_, i) => fold(part.charCodeAt(i)))
  // One column of the edit-distance table. `costs[i]` is the least cost of matching the part's first `i` characters
  // with a range that ends at the current position, and `starts[i]` is where that range starts.
  const costs = Int32Array.from({ length: part.length + 1 }, (_, i) => i)
  const starts = new Int32Array(part.length + 1)
  let best = { start: 0, end: 0, cost: part.length * share }
  let tiedCost: number | undefined
  for (let at = 0; at < text.length; at++) {
    const code = fold(text.charCodeAt(at))
    let [diagonal, diagonalStart] = [0, at]
    starts[0] = at + 1
    for (let i = 1; i <= part.length; i++) {
      const replaced = diagonal + (wanted[i - 1] === code ? 0 : 1)
      const skipped = costs[i]! + 1
      const cost = Math.min(replaced, skipped, costs[i - 1]! + 1)
      const start = cost === replaced ? diagonalStart : cost === skipped ? starts[i]! : starts[i - 1]!
      diagonal = costs[i]!
      diagonalStart = starts[i]!
      costs[i] = cost
      starts[i] = start
    }
    if (costs[part.length]! < best.cost) best = { start: starts[part.length]!, end: at + 1, cost: costs[part.length]! }
    else if (costs[part.length] === best.cost && starts[part.length]! >= best.end) tiedCost = best.cost
  }
  return best.end > 0 ? { ...best, isTied: tiedCost === best.cost } : undefined
}
