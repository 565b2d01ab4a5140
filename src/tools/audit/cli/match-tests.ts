// Pairs the tests that the runner ran with the calls that declare them. Jest and Vitest say nothing of where a test
// stands unless they are told to, so the pairing is by title.
import type { DeclaredTest } from '../assertion.js'
import type { TestRecord } from '../records.js'

function fits({ title, suites }: DeclaredTest, { titles }: TestRecord): boolean {
  return (
    (title?.test(titles.at(-1)!) ?? true) && suites.every((suite) => titles.slice(0, -1).some((one) => suite.test(one)))
  )
}

/** How much of a test's titles the source spells out. */
const detailOf = ({ title, suites }: DeclaredTest): number =>
  (title ? (title.source.includes('[^]*') ? 1000 : 2000) : 0) + suites.length

/**
 * Gives the title of each declared test whose runs have all passed, and were followed to their end. `runs` has the tests of
 * each run of the file, and `started` the declared tests in which an assertion is known to have run.
 */
export function passedTests(
  declared: readonly DeclaredTest[],
  runs: readonly (readonly TestRecord[])[],
  started: ReadonlySet<DeclaredTest>,
): Map<DeclaredTest, string> {
  const passed = new Map<DeclaredTest, string>()
  const inDoubt = new Set<DeclaredTest>()
  for (const records of runs) {
    const counts = new Map<string, number>()
    for (const record of records) {
      const fitting = declared.filter((test) => fits(test, record))
      const most = Math.max(...fitting.map(detailOf))
      const candidates = fitting.filter((test) => detailOf(test) === most)
      // Several calls may have one title. Once as many tests have run under it, each call has declared one.
      const key = record.titles.join('\n')
      const count = counts.set(key, (counts.get(key) ?? 0) + 1).get(key)!
      for (const test of candidates) {
        if (!record.hasPassed || record.wasCut) inDoubt.add(test)
        // A title that the source does not show may be that of a test which another file declares.
        const isThisTest = started.has(test) || (count >= candidates.length && (most > 0 || test.isAlwaysDeclared))
        if (isThisTest && !passed.has(test)) passed.set(test, record.titles.at(-1)!)
      }
    }
  }
  for (const test of inDoubt) passed.delete(test)
  return passed
}
