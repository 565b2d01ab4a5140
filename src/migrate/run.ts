// One run over many files. It changes none of them.
import { causeOf, readText, shown, sourceFiles } from './files.js'
import { type FileResult, type Leftover, migrateFile, type Options } from './migrate-file.js'
import { type Need, needsInText } from './needs.js'
import type { Host, Project } from './project.js'
import { unifiedDiff } from './unified-diff.js'

interface Call {
  readonly paths: readonly string[]
  readonly project: Project
  readonly host: Host
  readonly globals: boolean
}

export interface Migration {
  readonly changes: { readonly path: string; readonly text: string; readonly diff: () => string }[]
  readonly moved: number
  readonly left: (Leftover & { readonly path: string })[]
  readonly notes: string[]
  readonly faults: string[]
}

const LIBRARY = /(?:from|import|require\()\s*['"](chai|should|sinon-chai|chai-spies|jest-extended)(?=['"/])/g

/** chai's plugins and its `should` are set up for the whole process, so files outside the run may rely on them. */
function needsElsewhere({ root }: Project, understood: ReadonlySet<string>): Need[] {
  const others = root === undefined ? [] : sourceFiles([root], () => {}).filter((path) => !understood.has(path))
  return others.flatMap((path) => {
    try {
      return needsInText(readText(path))
    } catch {
      return needsInText(undefined)
    }
  })
}

export function migrateAll(
  { paths, project, host, globals }: Call,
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
  const texts = new Map(sourceFiles(paths, complain).flatMap((path) => attempt(path, () => readText(path))))
  const imported = [...texts.values()].flatMap((text) => [...text.matchAll(LIBRARY)].map(([, name]) => name!))
  const options: Options = {
    host,
    globals,
    isModule: project.isModule,
    libraries: new Set([...project.dependencies, ...imported]),
    needs: new Set(),
  }

  const results = new Map<string, FileResult>(
    [...texts].flatMap(([path, text], index) => {
      const result = attempt(path, () => migrateFile(path, text, options))
      onProgress(index + 1, texts.size)
      return result
    }),
  )
  // That pass dropped all set-up. Where some is needed after all, the file is done again.
  const dropping = [...results].filter(([, { dropped }]) => dropped.length > 0)
  const needs = new Set([...results.values()].flatMap((result) => result.needs))
  if (dropping.length > 0) for (const need of needsElsewhere(project, new Set(results.keys()))) needs.add(need)
  for (const [path, { dropped }] of dropping) {
    if (dropped.some((need) => needs.has(need)))
      results.set(path, migrateFile(path, texts.get(path)!, { ...options, needs }))
  }

  const all = [...results]
  return {
    changes: all.flatMap(([path, { code }]) => {
      const text = code.toString()
      return text === code.original ? [] : { path, text, diff: () => unifiedDiff(shown(path), code) }
    }),
    moved: all.reduce((sum, [, { moved }]) => sum + moved, 0),
    left: all.flatMap(([path, { left }]) => left.map((leftover) => ({ ...leftover, path }))),
    notes: all.flatMap(([path, { notes }]) => notes.map((note) => `${shown(path)}: ${note}`)),
    faults,
  }
}
