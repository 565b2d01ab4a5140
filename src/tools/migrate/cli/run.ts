// Works out the migration of all the given files, without writing any of them.
import { isCypressSpec } from '../../cypress.js'
import { causeOf, readText, shown, sourceFiles } from '../../common/files.js'
import { type FileResult, migrateFile } from '../rewrite/migrate-file.js'
import type { MigrateOptions } from '../find/analyse-file.js'
import { type SetUpPart, partsNeededByText } from '../translate/set-up-parts.js'
import type { RunnerName, Project } from '../source/project.js'
import { Sources } from '../find/sources.js'
import { unifiedDiff } from './unified-diff.js'

interface MigrationRequest {
  readonly paths: readonly string[]
  readonly project: Project
  readonly runner: RunnerName
  readonly globals: boolean
}

export interface Migration {
  readonly changes: { readonly path: string; readonly text: string; readonly diff: () => string }[]
  readonly moved: number
  /** The assertions that stay in each file, with their lines in the old text and in the new. */
  readonly results: ReadonlyMap<string, Pick<FileResult, 'left' | 'leftAfterwards'>>
  /** The text of every file of the project, as it will be once the changes are written. */
  readonly texts: ReadonlyMap<string, string | undefined>
  /** Whether a global `expect` or `assert` was taken to be chai's. */
  readonly globals: boolean
  readonly notes: string[]
  /** A message for each file or folder that could not be read, parsed or written. */
  readonly faults: string[]
  /** The changed files that could not be written. */
  readonly unwritten: string[]
}

const LIBRARY = /(?:from|import|require\()\s*['"](chai|vitest|should|sinon-chai|chai-spies|jest-extended)(?=['"/])/g

export function migrateAll(
  { paths, project, runner, globals }: MigrationRequest,
  onProgress: (done: number, all: number) => void,
): Migration {
  const faults: string[] = []
  const complain = (path: string, why: string): void => void faults.push(`${shown(path)}: ${why}`)
  const attempt = <T>(path: string, work: () => T): [string, T][] => {
    try {
      return [[path, work()]]
    } catch (error) {
      complain(path, `${causeOf(error)}. It was left as it is.`)
      return []
    }
  }
  const found = sourceFiles(paths, complain).flatMap((path) => attempt(path, () => readText(path)))
  const texts = new Map(found.filter(([path, text]) => !isCypressSpec(path, text)))
  const specs = found.filter(([path]) => !texts.has(path))
  const sources = new Sources(project.root, texts)
  const imported = [...texts.values()].flatMap((text) => [...text.matchAll(LIBRARY)].map(([, name]) => name!))
  const needs = new Set<SetUpPart>()
  const options: MigrateOptions = {
    runner,
    globals: globals || sources.globalOrigin('expect') === 'chai.expect',
    isModule: project.isModule,
    libraries: new Set([...project.dependencies, ...imported]),
    neededSetUp: needs,
    sources,
  }

  const results = new Map<string, FileResult>(
    [...texts].flatMap(([path, text], index) => {
      const result = attempt(path, () => migrateFile(path, text, options))
      onProgress(index + 1, texts.size)
      return result
    }),
  )
  // The first pass assumed that no file needs chai's set-up from another file. But set-up applies to the whole process,
  // so a file is migrated again if it dropped a part that some other file turns out to need.
  for (const [path, text] of sources.texts)
    if (!results.has(path)) for (const need of partsNeededByText(text)) needs.add(need)
  for (let isSettled = false; !isSettled;) {
    for (const result of results.values()) for (const need of result.needs) needs.add(need)
    const toRedo = [...results].filter(([, { dropped }]) => dropped.some((need) => needs.has(need)))
    for (const [path] of toRedo) results.set(path, migrateFile(path, texts.get(path)!, options))
    isSettled = toRedo.length === 0
  }

  const all = [...results]
  const changes = all.flatMap(([path, { code }]) => {
    const text = code.toString()
    return text === code.original ? [] : { path, text, diff: () => unifiedDiff(shown(path), code) }
  })
  return {
    changes,
    moved: all.reduce((sum, [, { moved }]) => sum + moved, 0),
    results,
    globals: options.globals,
    texts: new Map([...sources.texts, ...specs, ...changes.map(({ path, text }) => [path, text] as const)]),
    notes: [
      ...specs.map(
        ([path]) =>
          `${shown(path)}: it is Cypress’s, and was left alone. Cypress has a chai of its own, which retries.`,
      ),
      ...all.flatMap(([path, { notes }]) => notes.map((note) => `${shown(path)}: ${note}`)),
    ],
    faults,
    unwritten: [],
  }
}
