// Lines up two sequences by the fewest insertions and deletions (Myers' algorithm), so that one dropped item does not make all the
// later ones differ. The work is the length times the number of edits, which is bounded.

/** A range of positions. The end is exclusive. */
type Range = readonly [start: number, end: number]

/** A stretch in which two sequences differ. One of its ranges may be empty. */
export interface Gap {
  readonly actual: Range
  readonly expected: Range
}

/** The end of a path of edits, and of the run of equal items after its last edit. */
interface Path {
  readonly x: number
  readonly y: number
  /** How many equal items follow the last edit. */
  readonly run: number
  readonly before: Path | undefined
}

function gapsOf(last: Path): Gap[] {
  const gaps: Gap[] = []
  for (let path = last; path.before;) {
    const [endX, endY] = [path.x - path.run, path.y - path.run]
    do path = path.before!
    while (path.run === 0 && path.before)
    gaps.unshift({ actual: [path.x, endX], expected: [path.y, endY] })
  }
  return gaps
}

/** The stretches in which two sequences differ, or `undefined` if they are more than `maxEdits` apart. */
export function gapsBetween<T>(
  actual: ArrayLike<T>,
  expected: ArrayLike<T>,
  equals: (a: T, e: T) => boolean,
  maxEdits: number,
): Gap[] | undefined {
  const follow = (x: number, y: number, before?: Path): Path | undefined => {
    if (x > actual.length || y > expected.length) return undefined
    let run = 0
    while (x + run < actual.length && y + run < expected.length && equals(actual[x + run]!, expected[y + run]!)) run++
    return { x: x + run, y: y + run, run, before }
  }
  // After n edits, the path at index k has made k deletions and n - k insertions, and reaches furthest of all that have.
  let paths = [follow(0, 0)]
  for (let edits = 0; edits <= maxEdits; edits++) {
    const done = paths.find((path) => path?.x === actual.length && path.y === expected.length)
    if (done) return gapsOf(done)
    paths = [...paths, undefined].map((same, k, all) => {
      const fewer = all[k - 1]
      const deletes = fewer && fewer.x < actual.length && (!same || same.y === expected.length || fewer.x >= same.x)
      return deletes ? follow(fewer.x + 1, fewer.y, fewer) : same && follow(same.x, same.y + 1, same)
    })
  }
  return undefined
}
