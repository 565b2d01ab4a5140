// Joins the records of all workers and projects with the source, and asks the rules about each assertion.
import { existsSync, realpathSync } from 'node:fs'
import { causeOf, readText, shown } from '../../common/files.js'
import type { Assertion, WrittenAssertion } from '../assertion.js'
import type { FileRecord, Sighting, SiteRecord } from '../records.js'
import { RULES } from '../rules/index.js'
import type { Rule, Verdict } from '../rules/rule.js'
import { readSource, type SourceFile } from '../source/find-assertions.js'
import { passedTests } from './match-tests.js'

export interface Finding extends Verdict {
  readonly file: string
  readonly line: number
  readonly rule: string
  readonly source: string
}

/** A file that could not be audited. */
export interface Unaudited {
  readonly file: string
  readonly why: string
}

/** What the recorder saw of each assertion of a file. */
type Traces = Map<WrittenAssertion, SiteRecord[]>

/** Gives each site to its assertion. It throws if a site is at no call, as the source map must then be missing or wrong. */
function tracesIn({ spans, assertions }: SourceFile, text: string, sites: readonly SiteRecord[]): Traces {
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n|[\n\r\u2028\u2029]/g), (end) => end.index + end[0].length)]
  const owners = new Array<WrittenAssertion | null | undefined>(text.length)
  for (const { start, end, assertion } of spans) owners.fill(assertion ?? null, start, end)
  const traces: Traces = new Map()
  const add = (owner: WrittenAssertion, site: SiteRecord): number =>
    (traces.get(owner) ?? traces.set(owner, []).get(owner)!).push(site)
  for (const site of sites) {
    // A runner may put code of its own before the first line, which moves that line's columns.
    if (site.line === 1) {
      const onLine = assertions.filter(({ line }) => line === 1)
      for (const assertion of onLine) add(assertion, onLine.length === 1 ? site : { ...site, sightings: [] })
      continue
    }
    const position = (lineStarts[site.line - 1] ?? NaN) + site.column - 1
    // A compiler may map a call to the bracket or the space before it.
    const owner = owners[position] === undefined ? owners[position + 1] : owners[position]
    if (owner === undefined && site.runs > 0)
      throw new Error(
        `an assertion ran at ${site.line}:${site.column}, where the source has no call, so its source map is missing or wrong: turn source maps on, as with "sourceMap": true in tsconfig.json`,
      )
    if (owner) add(owner, site)
  }
  return traces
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

interface ReadFile {
  readonly path: string
  readonly source: SourceFile
  /** The line of each assertion, if the file has changed while the tests ran. */
  readonly lines: readonly number[]
  readonly traces: Traces
  /** The runs of this file as a test file. A helper's file has none. */
  readonly records: readonly FileRecord[]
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

function readFiles(records: readonly FileRecord[], unaudited: Unaudited[]): ReadFile[] {
  const files = new Map<string, { sites: SiteRecord[]; records: FileRecord[] }>()
  const realPaths = new Map<string, string>()
  const entryOf = (file: string) => {
    const path = realPaths.get(file) ?? realPaths.set(file, existsSync(file) ? realpathSync(file) : file).get(file)!
    return files.get(path) ?? files.set(path, { sites: [], records: [] }).get(path)!
  }
  for (const record of records) {
    entryOf(record.file).records.push(record)
    for (const site of record.sites ?? []) entryOf(site.file).sites.push(site)
  }
  return [...files].flatMap(([path, { sites, records }]) => {
    try {
      const failed = records.find(({ fault, stage }) => fault ?? stage === 'begun')
      if (failed)
        throw new Error(
          failed.fault ?? 'its record has no end: the process was killed, or the file system was still mocked',
        )
      const [now, then = now] = [readText(path), records.find(({ text }) => text !== undefined)?.text]
      const text = then.replace(/^\ufeff/, '')
      const source = readSource(path, text)
      // If the runner has written inline snapshots, the frames are about the old text, and the findings about the new.
      const moved = now === then ? [] : readSource(path, now).assertions
      const lines = moved.length === source.assertions.length ? moved.map(({ line }) => line) : []
      return { path, source, lines, traces: tracesIn(source, text, sites), records }
    } catch (error) {
      unaudited.push({ file: path ? shown(path) : 'a test file', why: causeOf(error) })
      return []
    }
  })
}

const byPlace = (a: { file: string; line?: number }, b: typeof a): number =>
  a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1

export function findingsIn(
  records: readonly FileRecord[],
  all: boolean,
): { findings: Finding[]; unaudited: Unaudited[] } {
  const unaudited: Unaudited[] = []
  const files = readFiles(records, unaudited)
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
