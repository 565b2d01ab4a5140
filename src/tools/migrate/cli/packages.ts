// Which files still need chai once the migration is written, and which packages nothing needs any more.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { sourceFiles } from '../../common/files.js'
import type { Project, RunnerName } from '../source/project.js'
import { isExtended } from '../translate/from-extended.js'
import type { Migration } from './run.js'

/** A runner's configuration only loads chai for the tests, and needs it no longer than they do. */
const isRunnersConfiguration = (path: string): boolean =>
  /^(package\.json|mocha\.opts|\.mocharc\.\w+|(jest|vitest?)[\w.-]*\.config\.\w+)$/.test(basename(path))

/** Drops block comments and lines that begin with `//`, other than TypeScript's `/// <reference>`. */
const withoutComments = (text: string): string => text.replace(/^\s*(\/\*[^]*?\*\/|\/\/(?!\/ *<).*)/gm, '')

/**
 * Whether a file loads a package. In a package.json only a script or a setting counts, and not the list of
 * dependencies.
 */
function loads(name: string, path: string, text: string): boolean {
  if (path.endsWith('package.json'))
    return new RegExp(`[ ="]${name}(/[\\w.-]+|"(?!\\s*:))`).test(text.replace(/"keywords"[^\]]*/, ''))
  if (path.endsWith('.html')) return new RegExp(`[/'"]${name}(\\.min)?(\\.js|['"])`).test(text)
  const isConfiguration = /\.(json|jsonc|ya?ml|opts)$|\.mocharc\.\w+$|\.conf(ig)?\.\w+$/.test(path)
  const lead = isConfiguration ? `[\\s'"]` : `(from|import|require|types=)\\s*\\(?\\s*(['"]{2} \\+ )?['"]`
  return new RegExp(`${lead}${name}(['"/]|$)`, 'm').test(text)
}

export function filesThat({ texts }: Migration, test: (path: string, text: string) => boolean): string[] {
  return [...texts]
    .filter(([path, text]) => text !== undefined && test(path, withoutComments(text)))
    .map(([path]) => path)
}

export interface UsersOfChai {
  readonly importers: string[]
  /** The files that do not import chai, but have its assertions or its types. */
  readonly others: string[]
}

export function usersOfChai(migration: Migration, runner: RunnerName): UsersOfChai {
  const importers = filesThat(migration, (path, text) => !isRunnersConfiguration(path) && loads('chai', path, text))
  const others = filesThat(migration, (path, text) => {
    const left = migration.results.get(path)?.leftAfterwards
    // Vitest bundles its own chai, so under Vitest a remaining chain does not need the package.
    const mayNeedPackage = runner !== 'vitest'
    const hasChains = mayNeedPackage && left?.some(({ library }) => library !== 'jest-extended')
    const isOnGlobal =
      mayNeedPackage &&
      migration.globals &&
      /\bexpect\(.*\)\.to\.|\bassert\.\w+\(/.test(text) &&
      !/['"](expect-grappa|(node:)?assert)/.test(text)
    const hasUnseenChains = !left && (isOnGlobal || /\.should\.(be|have|not|equal|eql)\b/.test(text))
    return !importers.includes(path) && (Boolean(hasChains) || hasUnseenChains || /\bChai\.[A-Z]/.test(text))
  })
  return { importers, others }
}

function usesExtended(migration: Migration): boolean {
  const isTheirs = (name: string): boolean => isExtended([{ name }], false)
  const usesIt = (path: string, text: string): boolean =>
    migration.results.get(path)?.leftAfterwards.some(({ library }) => library === 'jest-extended') ||
    (text.match(/(?<=\.)to[A-Z]\w+/g) ?? []).some(isTheirs)
  return filesThat(migration, usesIt).length > 0
}

export function unusedPackages(migration: Migration, { dependencies }: Project, needsChai: boolean): string[] {
  const isIdle = (name: string): boolean => {
    const own = name.replace(/^@types\//, '')
    if (own === 'jest-extended') return !usesExtended(migration)
    const isOfChai = needsChai ? /^(sinon-chai|chai-as-promised)$/.test(own) : /(^|[/-])chai($|-)/.test(own)
    const isUser = (path: string, text: string): boolean =>
      (needsChai || !isRunnersConfiguration(path)) && loads(own, path, text)
    return isOfChai && filesThat(migration, isUser).length === 0
  }
  return [...dependencies].filter(isIdle)
}

/** Each configuration file that names some of the packages, with their names as it has them. TypeScript's has them under `types`. */
export function mentionsOf(packages: readonly string[], migration: Migration, { root }: Project): [string, string[]][] {
  const names = [...new Set(packages.map((name) => name.replace(/^@types\//, '')))]
  const ofRunners = filesThat(migration, isRunnersConfiguration).map((path): [string, string[]] => [
    path,
    names.filter((name) => loads(name, path, migration.texts.get(path)!)),
  ])
  const ofCompiler = sourceFiles(root ? [root] : [], () => {}, /[\\/][jt]sconfig[\w.-]*\.json$/).map(
    (path): [string, string[]] => {
      const [types = ''] = /"types"\s*:\s*\[[^\]]*/.exec(readFileSync(path, 'latin1').replaceAll('\0', '')) ?? []
      return [path, names.filter((name) => new RegExp(`"(@types/)?${name}["/]`).test(types))]
    },
  )
  return [...ofRunners, ...ofCompiler].filter(([, found]) => found.length > 0)
}
