// The command line: its arguments, what it prints, and its exit status.
import { statSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { count } from '../../../engine/report/text.js'
import { causeOf, replaceFile, shown } from '../../common/files.js'
import type { Leftover } from '../find/analyse-file.js'
import { nextSteps } from './next-steps.js'
import { type RunnerName, RUNNER_NAMES, projectAt } from '../source/project.js'
import { migrateAll, type Migration } from './run.js'

const HELP = `Usage: expect-grappa migrate [--write] [--globals] [--to ${RUNNER_NAMES.join('|')}] PATH…

Rewrites the assertions of chai, sinon-chai, chai-as-promised and jest-extended. None becomes weaker than it was.

  --write    Change the files. Without it, the diff is printed and nothing changes.
  --to       The runner, which decides where expect is imported from. By default, the one in package.json.
  --globals  Take a global expect or assert for chai's.
  --help     Print this.

It exits with 0 if all assertions moved, 1 if some were left, and 2 for a wrong call or a file that it cannot read.`

const OPTIONS = {
  write: { type: 'boolean' },
  globals: { type: 'boolean' },
  to: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const

function readCall(args: string[]) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  if (values.help) return undefined
  const [command, ...paths] = positionals
  if (command !== 'migrate') throw new Error(command ? `there is no command "${command}".` : 'a command is missing.')
  if (paths.length === 0) throw new Error('name at least one file or folder.')
  const missing = paths.find((path) => !statSync(path, { throwIfNoEntry: false }))
  if (missing !== undefined) throw new Error(`"${missing}" does not exist.`)
  const project = projectAt(paths[0]!)
  const runner = (values.to ?? project.runner) as RunnerName | undefined
  if (runner === undefined) throw new Error('no package.json names a runner here, so give one with --to.')
  if (!RUNNER_NAMES.includes(runner)) throw new Error(`--to takes ${RUNNER_NAMES.join(', ')}, and not "${runner}".`)
  return { paths, project, runner, globals: values.globals ?? false, write: values.write ?? false }
}

function showProgress(done: number, all: number): void {
  if (process.stderr.isTTY) process.stderr.write(done < all ? `\r${done} of ${all} files` : '\r\u001b[K')
}

/** Writes the changed files, and returns the paths of those that could be written. */
function save({ changes, faults, unwritten }: Migration): string[] {
  return changes.flatMap(({ path, text }) => {
    try {
      replaceFile(path, text)
      return path
    } catch (error) {
      faults.push(`${shown(path)}: it cannot be written: ${causeOf(error)}`)
      unwritten.push(path)
      return []
    }
  })
}

/** The assertions that were not migrated, with line numbers that match each file as it is on disk after the run. */
function leftovers({ results }: Migration, written: ReadonlySet<string>): (Leftover & { path: string })[] {
  return [...results].flatMap(([path, { left, leftAfterwards }]) =>
    (written.has(path) ? leftAfterwards : left).map((leftover) => ({ ...leftover, path })),
  )
}

const MOST_REPEATS = 5

/** A line for each leftover. A reason that a file has many times is given once, so that it does not bury the others. */
function listing(left: readonly (Leftover & { path: string })[]): string[] {
  const keyOf = ({ path, reason }: (typeof left)[number]): string => `${path} ${reason}`
  const repeats = new Map<string, number>()
  for (const one of left) repeats.set(keyOf(one), (repeats.get(keyOf(one)) ?? 0) + 1)
  const told = new Set<string>()
  return left.flatMap((one) => {
    const text = `${shown(one.path)}:${one.line}: ${one.isBug ? 'bug: ' : ''}${one.reason}`
    const amount = repeats.get(keyOf(one))!
    if (one.isBug || amount <= MOST_REPEATS) return text
    if (told.has(keyOf(one))) return []
    told.add(keyOf(one))
    return `${text} (and ${amount - 1} more in this file)`
  })
}

function summary({ changes, moved }: Migration, left: readonly Leftover[], write: boolean): string {
  const bugs = left.filter(({ isBug }) => isBug).length
  const done = `${count(moved, 'assertion')} ${write ? 'moved' : 'would move'} in ${count(changes.length, 'file')}`
  const rest = `${left.length} left${bugs > 0 ? `, with ${count(bugs, 'bug')} found` : ''}`
  return `${done}; ${rest}.${write || changes.length === 0 ? '' : ' Nothing was changed: add --write.'}`
}

/** `moreHelp` is printed after this command's own help. */
export function main(args: string[], moreHelp: string): number {
  let call: ReturnType<typeof readCall>
  try {
    call = readCall(args)
  } catch (error) {
    console.error(`expect-grappa: ${causeOf(error)}\n\n${HELP}${moreHelp}`)
    return 2
  }
  if (!call) {
    console.log(HELP + moreHelp)
    return 0
  }
  const migration = migrateAll(call, showProgress)
  const left = leftovers(migration, new Set(call.write ? save(migration) : []))
  if (!call.write) for (const { diff } of migration.changes) process.stdout.write(diff())
  for (const note of migration.notes) console.log(`Note: ${note}`)
  for (const line of listing(left)) console.log(line)
  for (const fault of migration.faults) console.error(fault)
  console.log([summary(migration, left, call.write), ...nextSteps(migration, call.project, call.runner)].join('\n'))
  return migration.faults.length > 0 ? 2 : left.length > 0 ? 1 : 0
}
