// Asks the rules about each assertion, with all that the workers and projects have recorded of it.
import { shown } from '../../common/files.js'
import type { Assertion } from '../assertion.js'
import type { FileRecord, Sighting, SiteRecord } from '../records.js'
import { RULES } from '../rules/index.js'
import type { Rule, Verdict } from '../rules/rule.js'
import { passedTests } from './match-tests.js'
import { type ReadFile, readFiles, type Unaudited } from './read-files.js'

export interface Finding extends Verdict {
  readonly file: string
  readonly line: number
  readonly rule: string
  readonly source: string
}

/** One run of an assertion may be noted at two of its words, so its count is that of the position with the most. */
function runsAt(sites: readonly SiteRecord[]): number {
  const byPosition = new Map<string, number>()
  for (const { line, column, runs } of sites)
    byPosition.set(`${line}:${column}`, (byPosition.get(`${line}:${column}`) ?? 0) + runs)
  return Math.max(0, ...byPosition.values())
}

function verdictOf(rule: Rule, assertion: Assertion): Verdict | undefined {
  if ('inspect' in rule) return rule.inspect(assertion)
  const sightings = assertion.sightings.filter((sighting) => sighting.rule === rule.name)
  for (const { word, seen } of sightings) {
    const count = sightings.reduce((sum, other: Sighting) => sum + (other.word === word ? other.count : 0), 0)
    // If some row of a table, or some caller of a helper, gives the assertion other values, then it checks something.
    if (count < assertion.runs || assertion.runs === 0) continue
    const { args = [] } = assertion.calls.find((call) => call.word === word) ?? assertion.calls.at(-1) ?? {}
    const verdict = rule.judge({ seen, word, args }, assertion)
    if (verdict) return verdict
  }
  return undefined
}

function assertionsIn(
  { source, lines, traces, records }: ReadFile,
  isWatched: (origin: string) => boolean,
): Assertion[] {
  const ran = source.assertions.filter((assertion) => runsAt(traces.get(assertion) ?? []) > 0)
  const started = new Set(ran.flatMap(({ routes }) => (routes.length === 1 ? (routes[0]!.test ?? []) : [])))
  const byRun = records.map(({ tests = [] }) => tests)
  const passed = passedTests(source.tests, byRun, started)
  return source.assertions.map((assertion, at) => {
    const sites = traces.get(assertion) ?? []
    const titles = assertion.routes.map(({ test }) => test && passed.get(test))
    return {
      ...assertion,
      line: lines[at] ?? assertion.line,
      runs: runsAt(sites),
      failures: sites.reduce((sum, { failures }) => sum + failures, 0),
      sightings: sites.flatMap(({ sightings }) => sightings),
      passedIn: isWatched(assertion.origin) && !titles.includes(undefined) ? titles[0] : undefined,
    }
  })
}

const byPlace = (a: { file: string; line?: number }, b: typeof a): number =>
  a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1

export async function findingsIn(
  records: readonly FileRecord[],
  all: boolean,
): Promise<{ findings: Finding[]; unaudited: Unaudited[] }> {
  const unaudited: Unaudited[] = []
  const files = await readFiles(records, all, unaudited)
  // An `expect` from another module may be chai's, which the recorder does not see. It is trusted once it has been seen to run.
  const watched = new Set(files.flatMap(({ traces }) => Array.from(traces.keys(), ({ origin }) => origin)))
  watched.delete('local')
  if (records.every(({ watchesGlobal }) => watchesGlobal !== false)) watched.add('global')
  else watched.delete('global')
  const isWatched = (origin: string): boolean =>
    watched.has(origin) || /^(vitest|@jest\/globals|expect-grappa(\/.*)?)$/.test(origin)

  const rules = RULES.filter(({ isDoubtful }) => all || !isDoubtful)
  const findings = new Map<string, Finding>()
  for (const file of files) {
    const assertions = assertionsIn(file, isWatched).filter(({ isIgnored }) => !isIgnored)
    for (const rule of rules) {
      for (const assertion of assertions) {
        const { line, source } = assertion
        const verdict = findings.has(`${file.path}:${line}`) ? undefined : verdictOf(rule, assertion)
        if (verdict)
          findings.set(`${file.path}:${line}`, { file: shown(file.path), line, rule: rule.name, source, ...verdict })
      }
    }
  }
  return { findings: [...findings.values()].sort(byPlace), unaudited: unaudited.sort(byPlace) }
}
