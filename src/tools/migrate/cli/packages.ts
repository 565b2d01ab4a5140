// Which files still need chai once the migration is written, and which packages nothing needs any more.
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { shown, sourceFiles } from '../../common/files.js'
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

interface UsersOfChai {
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

/** A file's ASCII text, whatever its encoding. */
const asciiOf = (path: string): string => readFileSync(path, 'latin1').replaceAll('\0', '')

/** TypeScript's configuration files, those that they extend, and the declaration files. */
function compilersFiles(root: string): string[] {
  const files = new Set(sourceFiles([root], () => {}, /[\\/][jt]sconfig[\w.-]*\.json$|\.d\.[cm]?ts$/))
  for (const file of files) {
    const [bases = ''] = /"extends"\s*:\s*(\[[^\]]*|"[^"]*")/.exec(asciiOf(file)) ?? []
    for (const [, base] of bases.matchAll(/"(\.[^"]*?)(?:\.json)?"/g)) {
      const path = resolve(dirname(file), `${base}.json`)
      if (existsSync(path)) files.add(path)
    }
  }
  return [...files]
}

/** A place in the project's configuration that names packages which can go. */
interface Mention {
  readonly place: string
  readonly names: string[]
}

export function mentionsOf(packages: readonly string[], migration: Migration, { root }: Project): Mention[] {
  const all = [...new Set(packages.map((name) => name.replace(/^@types\//, '')))]
  const ofRunners = filesThat(migration, isRunnersConfiguration).map((path) => ({
    place: `${path.endsWith('package.json') ? 'the scripts and settings in ' : ''}${shown(path)}`,
    names: all.filter((name) => loads(name, path, migration.texts.get(path)!)),
  }))
  const ofCompiler = (root && all.length > 0 ? compilersFiles(root) : []).map((path) => {
    const types =
      asciiOf(path)
        .match(/"types"\s*:\s*\[[^\]]*|<reference types=.*/g)
        ?.join() ?? ''
    const names = all.filter((name) => new RegExp(`['"](@types/)?${name}['"/]`).test(types))
    return { place: `\`types\` in ${shown(path)}`, names }
  })
  return [...ofRunners, ...ofCompiler].filter(({ names }) => names.length > 0)
}
