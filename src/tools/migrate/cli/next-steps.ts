// The command's closing advice: which files still need chai, which packages can go, and what is left to do by hand.
import { count, listed } from '../../../engine/report/text.js'
import { shown } from '../../common/files.js'
import { isExtended } from '../translate/from-extended.js'
import type { RunnerName, Project } from '../source/project.js'
import type { Migration } from './run.js'

const MAX_FILES_NAMED = 10

const SET_UP: Record<RunnerName, string> = {
  vitest: "list 'expect-grappa/vitest' under test.setupFiles in Vitest's configuration",
  jest: "list 'expect-grappa/jest' under setupFilesAfterEnv in Jest's configuration",
  'jest-globals': "list 'expect-grappa/jest-globals' under setupFilesAfterEnv in Jest's configuration",
  mocha: 'run Mocha with --require expect-grappa/mocha',
  'node-test': 'run node with --import expect-grappa/node-test',
}

/**
 * Whether a file loads a package. In a package.json only a script or a setting counts, and not the list of
 * dependencies.
 */
function loads(name: string, path: string, text: string): boolean {
  if (path.endsWith('package.json'))
    return new RegExp(`[ ="]${name}(/[\\w.-]+|"(?!\\s*:))`).test(text.replace(/"keywords"[^\]]*/, ''))
  if (path.endsWith('.html')) return new RegExp(`[/'"]${name}(\\.min)?(\\.js|['"])`).test(text)
  const isConfiguration = /\.(json|jsonc|ya?ml|opts)$|\.conf(ig)?\.\w+$/.test(path)
  const lead = isConfiguration ? `[\\s'"]` : `(from|import|require|types=)\\s*\\(?\\s*(['"]{2} \\+ )?['"]`
  return new RegExp(`${lead}${name}(['"/]|$)`, 'm').test(text)
}

function filesThat({ texts }: Migration, test: (path: string, text: string) => boolean): string[] {
  return [...texts].filter(([path, text]) => text !== undefined && test(path, text)).map(([path]) => path)
}

function usersOfChai(migration: Migration, runner: RunnerName): string[] {
  return filesThat(migration, (path, text) => {
    const left = migration.results.get(path)?.leftAfterwards
    // Vitest bundles its own chai, so under Vitest a remaining chain does not need the package.
    const hasChains = runner !== 'vitest' && left?.some(({ library }) => library !== 'jest-extended')
    const hasUnseenChains = !left && /\.should\.(be|have|not|equal|eql)\b/.test(text)
    return Boolean(hasChains) || hasUnseenChains || loads('chai', path, text) || /\bChai\.[A-Z]/.test(text)
  })
}

function usesExtended(migration: Migration): boolean {
  const isTheirs = (name: string): boolean => isExtended([{ name }], false)
  const usesIt = (path: string, text: string): boolean =>
    migration.results.get(path)?.leftAfterwards.some(({ library }) => library === 'jest-extended') ||
    (text.match(/(?<=\.)to[A-Z]\w+/g) ?? []).some(isTheirs)
  return filesThat(migration, usesIt).length > 0
}

function unusedPackages(migration: Migration, { dependencies }: Project, needsChai: boolean): string[] {
  const isIdle = (name: string): boolean => {
    const own = name.replace(/^@types\//, '')
    if (own === 'jest-extended') return !usesExtended(migration)
    const isOfChai = needsChai ? /^(sinon-chai|chai-as-promised)$/.test(own) : /(^|[/-])chai($|-)/.test(own)
    return isOfChai && filesThat(migration, (path, text) => loads(own, path, text)).length === 0
  }
  return [...dependencies].filter(isIdle)
}

function nameFiles(paths: readonly string[]): string {
  const rest = paths.length - MAX_FILES_NAMED
  return listed([...paths.slice(0, MAX_FILES_NAMED).map(shown), ...(rest > 0 ? [count(rest, 'more file')] : [])])
}

export function nextSteps(migration: Migration, project: Project, runner: RunnerName): string[] {
  const users = usersOfChai(migration, runner)
  // A file that could not be read may need any package, so none is called unused.
  const idle = migration.faults.length > 0 ? [] : unusedPackages(migration, project, users.length > 0)
  const isSetUp =
    filesThat(
      migration,
      (path, text) => !migration.results.has(path) && /expect-grappa\/(vitest|jest|mocha|node-test)/.test(text),
    ).length > 0
  const emptied = migration.changes.filter(({ text }) => /^\s*(export \{\};?\s*)?$/.test(text)).map(({ path }) => path)
  const steps = [
    ...(emptied.length > 0
      ? [`Nothing is left in ${nameFiles(emptied)}. Delete that, and the lines that load it.`]
      : []),
    ...(project.dependencies.has('expect-grappa') ? [] : ['Add expect-grappa to your devDependencies.']),
    ...(isSetUp ? [] : [`To catch chains that never assert, ${SET_UP[runner]}.`]),
    'Run your formatter, as lines have changed their length. Then run the tests.',
  ]
  return [
    ...(users.length > 0 ? [`chai is still needed by ${nameFiles(users)}.`] : []),
    ...(idle.length > 0
      ? [`These packages can now go, with any set-up line that names them: ${idle.join(', ')}.`]
      : []),
    ...(migration.changes.length > 0 ? ['Next:', ...steps.map((step) => `  - ${step}`)] : []),
  ]
}
