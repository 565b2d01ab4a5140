// Reads the source files that the records name, and gives each recorded site to its assertion.
import { existsSync, realpathSync } from 'node:fs'
import { extname } from 'node:path'
import { causeOf, readText, shown } from '../../common/files.js'
import type { WrittenAssertion } from '../assertion.js'
import type { FileRecord, SiteRecord } from '../records.js'
import type { SourceFile } from '../source/find-assertions.js'

/** A file that could not be audited. */
export interface Unaudited {
  readonly file: string
  readonly why: string
}

/** What the recorder saw of each assertion of a file. */
type Traces = Map<WrittenAssertion, SiteRecord[]>

const TURN_MAPS_ON = 'turn source maps on, as with "sourceMap": true in the tsconfig that the tests use'

class UnmappedError extends Error {}

/**
 * Gives each site to its assertion. It throws if a site is at no call, or in the middle of a word, as the source map must then be
 * missing or wrong.
 */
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
    const isInWord = /^\w{3}$/.test(text.slice(position - 2, position + 1))
    if ((owner === undefined || isInWord) && site.runs > 0)
      throw new UnmappedError(
        `an assertion ran at ${site.line}:${site.column}, where the source has no call, so its source map is missing or wrong: ${TURN_MAPS_ON}`,
      )
    if (owner) add(owner, site)
  }
  return traces
}

export interface ReadFile {
  readonly path: string
  readonly source: SourceFile
  /** The line of each assertion, if the file has changed while the tests ran. */
  readonly lines: readonly number[]
  readonly traces: Traces
  /** The runs of this file as a test file. A helper's file has none. */
  readonly records: readonly FileRecord[]
}

/**
 * Whether no default rule can have a finding in a file: nothing was seen in it, and each line has had as many assertions pass
 * as it could have. Most files are like that, and to parse them would be most of the audit's cost.
 */
function isPlainlySound(text: string, sites: readonly SiteRecord[]): boolean {
  const isAliased = /\b(expect|should|the)(\s+as\b|\s*:)/.test(text)
  if (isAliased || sites.some(({ sightings, failures }) => sightings.length > 0 || failures > 0)) return false
  const lines = new Set(sites.map(({ line }) => line))
  return (
    text.split('\n').every((line, at) => {
      const count = line.match(/\b(expect(\.soft|\.poll)?|should|the)(\s*$|\s*[(<])/g)?.length ?? 0
      return count === Number(lines.delete(at + 1))
    }) && lines.size === 0
  )
}

const parsed = new Map<string, { readonly text: string; readonly source: SourceFile }>()

async function parsedSource(path: string, text: string): Promise<SourceFile> {
  const { readSource } = await import('../source/find-assertions.js')
  if (parsed.get(path)?.text !== text) parsed.set(path, { text, source: readSource(path, text) })
  return parsed.get(path)!.source
}

const withoutByteOrderMark = (text: string): string => text.replace(/^\ufeff/, '')

/** Parses a test file that `readFiles` will need, while the command has nothing to do but wait for the other files. */
export async function readAhead({ file, text, sites = [] }: FileRecord, all: boolean): Promise<void> {
  const ownSites = sites.filter((site) => site.file === file)
  if (text === undefined || (!all && isPlainlySound(text, ownSites))) return
  try {
    await parsedSource(realpathSync(file), withoutByteOrderMark(text))
  } catch {
    // `readFiles` meets the same error, and names the file.
  }
}

/** The files that may have findings. With `all`, that is every file. */
export async function readFiles(
  records: readonly FileRecord[],
  all: boolean,
  unaudited: Unaudited[],
): Promise<ReadFile[]> {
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
  const read: ReadFile[] = []
  const unmappedTypes = new Set<string>()
  for (const [path, { sites, records }] of files) {
    try {
      const failed = records.find(({ fault, stage }) => fault ?? stage === 'begun')
      if (failed)
        throw new Error(
          failed.fault ??
            'its record has no end: the file did not load, the process was killed, or the file system was still mocked',
        )
      const [now, then = now] = [readText(path), records.find(({ text }) => text !== undefined)?.text]
      const text = withoutByteOrderMark(then)
      if (!all && isPlainlySound(text, sites)) continue
      const source = await parsedSource(path, text)
      // If the runner has written inline snapshots, the frames are about the old text, and the findings about the new.
      const moved = now === then ? [] : (await parsedSource(path, now)).assertions
      const lines = moved.length === source.assertions.length ? moved.map(({ line }) => line) : []
      read.push({ path, source, lines, traces: tracesIn(source, text, sites), records })
    } catch (error) {
      unaudited.push({ file: path ? shown(path) : 'a test file', why: causeOf(error) })
      if (error instanceof UnmappedError) unmappedTypes.add(extname(path))
    }
  }
  // Without a source map, the sites of a short file can all fall on calls by chance, but on the wrong ones.
  const isSuspect = ({ path }: ReadFile): boolean => unmappedTypes.has(extname(path))
  const why = `other files of its type have no source map: ${TURN_MAPS_ON}`
  for (const { path } of read.filter(isSuspect)) unaudited.push({ file: shown(path), why })
  return read.filter((file) => !isSuspect(file))
}
