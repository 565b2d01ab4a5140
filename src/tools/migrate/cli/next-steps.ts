// The command's closing advice: which files still need chai, which packages can go, and what is left to do by hand.
import { count, listed } from '../../../engine/report/text.js'
import { shown } from '../../common/files.js'
import type { RunnerName, Project } from '../source/project.js'
import { filesThat, mentionsOf, unusedPackages, usersOfChai } from './packages.js'
import type { Migration } from './run.js'
import { compilerWarning, curesFor } from './surprises.js'

const MAX_FILES_NAMED = 10

const SET_UP: Record<RunnerName, string> = {
  vitest: "list 'expect-grappa/vitest' under test.setupFiles in Vitest's configuration",
  jest: "list 'expect-grappa/jest' under setupFilesAfterEnv in Jest's configuration",
  'jest-globals': "list 'expect-grappa/jest-globals' under setupFilesAfterEnv in Jest's configuration",
  mocha: 'run Mocha with --require expect-grappa/mocha',
  'node-test': 'run node with --import expect-grappa/node-test',
}

function nameFiles(paths: readonly string[]): string {
  const rest = paths.length - MAX_FILES_NAMED
  return listed([...paths.slice(0, MAX_FILES_NAMED).map(shown), ...(rest > 0 ? [count(rest, 'more file')] : [])])
}

/** A file that could not be read, or changes that could not be written, may need any package. */
function unlessUnread({ texts, unwritten }: Migration): string {
  const unread = [...[...texts].filter(([, text]) => text === undefined).map(([path]) => path), ...unwritten]
  return unread.length > 0 ? ` Check first that ${nameFiles(unread)} can do without them.` : ''
}

function setUpStep(migration: Migration, runner: RunnerName): string[] {
  // The `jest` entry needs the global `expect` to be Jest's.
  const entry = runner === 'jest' && migration.globals ? 'jest-globals' : runner
  const isSetUp = (path: string, text: string): boolean =>
    !migration.results.has(path) && /expect-grappa\/(vitest|jest|mocha|node-test)/.test(text)
  return filesThat(migration, isSetUp).length > 0 ? [] : [`To catch chains that never assert, ${SET_UP[entry]}.`]
}

/** A page or Karma may run the same test files under Mocha, where the entry of another runner cannot load. */
function browserStep(migration: Migration, runner: RunnerName): string[] {
  const pages = filesThat(migration, (path, text) => /\.html$|karma[\w.-]*$/.test(path) && /\bmocha\b/.test(text))
  if (pages.length === 0) return []
  const cure =
    runner === 'mocha'
      ? 'bundle them with expect-grappa'
      : "have your bundler resolve our entry to 'expect-grappa', which needs no runner"
  return [`If ${nameFiles(pages)} runs the moved files in a browser, ${cure}.`]
}

const bullets = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [title, ...lines.map((line) => `  - ${line}`)] : []

export function nextSteps(migration: Migration, project: Project, runner: RunnerName): string[] {
  const { importers, others } = usersOfChai(migration, runner)
  const idle = unusedPackages(migration, project, importers.length + others.length > 0)
  const emptied = migration.changes.filter(({ text }) => /^\s*(export \{\};?\s*)?$/.test(text)).map(({ path }) => path)
  const steps = [
    ...compilerWarning(migration, project),
    ...(emptied.length > 0
      ? [`Nothing is left in ${nameFiles(emptied)}. Delete that, and the lines that load it.`]
      : []),
    ...mentionsOf(idle, migration, project).map(({ names, place }) => `Take ${listed(names)} out of ${place}.`),
    ...browserStep(migration, runner),
    ...(project.dependencies.has('expect-grappa') ? [] : ['Add expect-grappa to your devDependencies.']),
    ...setUpStep(migration, runner),
    'Run your formatter, as lines have changed their length. Then run the tests.',
  ]
  return [
    ...(importers.length > 0 ? [`chai is still needed by ${nameFiles(importers)}.`] : []),
    ...(others.length > 0
      ? [`These files do not import chai, but may still use its assertions or types: ${nameFiles(others)}.`]
      : []),
    ...(idle.length > 0
      ? [
          `These packages can now go, with any set-up line that names them: ${idle.join(', ')}.${unlessUnread(migration)}`,
        ]
      : []),
    ...bullets('Next:', migration.changes.length > 0 ? steps : []),
    ...bullets('If a line that has moved now fails:', curesFor(migration, project)),
  ]
}
