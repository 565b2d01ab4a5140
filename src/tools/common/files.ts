// Finding, reading and replacing the user's files.
import { isUtf8 } from 'node:buffer'
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'
import ignore, { type Ignore } from 'ignore'

const SOURCE_FILE = /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/i

/** A path as the command prints it: relative to the working folder, with forward slashes. */
export const shown = (path: string): string => relative(process.cwd(), path).replaceAll(sep, '/') || '.'
export const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** The `.gitignore` files that apply, outermost first, each with the folder that its patterns are relative to. */
type IgnoreRules = readonly { readonly folder: string; readonly patterns: Ignore }[]

function withRulesOf(folder: string, outer: IgnoreRules): IgnoreRules {
  const file = join(folder, '.gitignore')
  if (!existsSync(file)) return outer
  return [
    ...outer,
    { folder, patterns: ignore({ ignoreCase: false }).add(readFileSync(file, 'utf8').replace(/^\ufeff/, '')) },
  ]
}

function rulesAbove(path: string): IgnoreRules {
  const parent = dirname(path)
  return parent === path || existsSync(join(path, '.git')) ? [] : withRulesOf(parent, rulesAbove(parent))
}

function isIgnored(path: string, isFolder: boolean, rules: IgnoreRules): boolean {
  if (basename(path) === '.git' || path.split(sep).includes('node_modules')) return true
  const verdicts = rules.map(({ folder, patterns }) =>
    patterns.test(relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : '')),
  )
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false
}

/** The source files at these paths, each once. Links inside a folder are not followed. */
export function sourceFiles(
  paths: readonly string[],
  complain: (path: string, why: string) => void,
  pattern = SOURCE_FILE,
): string[] {
  const found = new Set<string>()
  function walk(folder: string, outer: IgnoreRules): void {
    try {
      const rules = withRulesOf(folder, outer)
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const path = join(folder, entry.name)
        if (entry.isDirectory() && !isIgnored(path, true, rules)) walk(path, rules)
        else if (entry.isFile() && pattern.test(path) && !isIgnored(path, false, rules)) found.add(path)
      }
    } catch (error) {
      complain(folder, causeOf(error))
    }
  }
  for (const path of paths.map((given) => realpathSync(given))) {
    const stats = statSync(path)
    const rules = rulesAbove(path)
    if (isIgnored(path, stats.isDirectory(), rules)) continue
    if (stats.isDirectory()) walk(path, rules)
    else if (stats.isFile() && pattern.test(path)) found.add(path)
    else complain(path, 'it is no JavaScript or TypeScript source file')
  }
  return [...found].sort()
}

/** Reads a UTF-8 file. A byte-order mark stays in the text, so that it is written back. */
export function readText(path: string): string {
  const bytes = readFileSync(path)
  const isUtf16 = /^(fffe|feff|00..00|..00..00)/.test(bytes.toString('hex', 0, 4))
  if (isUtf16 || !isUtf8(bytes)) throw new Error(`it is ${isUtf16 ? 'UTF-16, and ' : ''}not UTF-8`)
  return bytes.toString()
}

/** Replaces a file atomically: it is either unchanged or wholly new, even if the command is killed. */
export function replaceFile(path: string, text: string): void {
  accessSync(path, constants.W_OK)
  const draft = join(dirname(path), `.expect-grappa-${process.pid}.tmp`)
  try {
    writeFileSync(draft, text, { flag: 'wx' })
    chmodSync(draft, statSync(path).mode)
    renameSync(draft, path)
  } finally {
    rmSync(draft, { force: true })
  }
}
