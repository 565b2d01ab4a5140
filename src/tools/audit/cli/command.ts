// The command line of `expect-grappa audit`: its arguments, what it prints, and its exit status.
import { existsSync, realpathSync } from 'node:fs'
import { constants } from 'node:os'
import { parseArgs } from 'node:util'
import { count } from '../../../engine/report/text.js'
import { causeOf, shown, sourceFiles } from '../../common/files.js'
import { MAX_REPEATS } from '../records.js'
import { type Finding, findingsIn } from './findings.js'
import { readAhead, type Unaudited } from './read-files.js'
import { runTests, type TestRun } from './run-tests.js'

export const HELP = `Usage: expect-grappa audit [--all] [--json] -- COMMAND…

Runs your tests, as in \`expect-grappa audit -- npm test\`, and lists the assertions that passed but check nothing.

  --all   Add the doubtful findings, which are more often intended.
  --json  Print the result as JSON. The output of the tests then goes to stderr.
  --help  Print this.

It exits with 0 for no findings, 1 for some, and 2 if the tests failed or could not be audited.`

const OPTIONS = { all: { type: 'boolean' }, json: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } } as const

const NOT_SET_UP =
  'No test file ran with the plugin, so nothing was audited. Check that the command ran your tests, and passed its environment on to them. ' +
  'Then check the set-up line: expect-grappa/vitest under setupFiles, or expect-grappa/jest under setupFilesAfterEnv.'

interface Result {
  readonly findings: readonly Finding[]
  readonly unaudited: readonly Unaudited[]
  /** The tests that were followed only in part. */
  readonly cutShort: readonly { readonly file: string; readonly test: string }[]
  /** The files that are named like tests, and did not report in. */
  readonly unwatched: readonly string[]
  /** Why the run as a whole cannot be trusted. */
  readonly errors: readonly string[]
  readonly watched: { readonly files: number; readonly tests: number; readonly assertions: number }
}

function readCall(args: string[]) {
  // All that follows the first word of the command belongs to the command, with `--` or without.
  const start = args.findIndex((arg) => arg === '--' || !arg.startsWith('-'))
  const { values } = parseArgs({ args: start === -1 ? args : args.slice(0, start), options: OPTIONS })
  const command = start === -1 ? [] : args.slice(start + Number(args[start] === '--'))
  if (command.length === 0 && !values.help) throw new Error('give the command that runs your tests, after `--`.')
  return { ...values, command }
}

/** A project that lacks the set-up line sends no record, so all that shows it is a test file that was not heard from. */
function unwatchedFiles(records: TestRun['records']): string[] {
  const heard = new Set(records.map(({ file }) => (existsSync(file) ? realpathSync(file) : file)))
  return sourceFiles(['.'], () => {}, /\.(test|spec)\.[cm]?[jt]sx?$/)
    .filter((path) => !heard.has(path))
    .map(shown)
}

function resultOf({ status, records }: TestRun, found: Pick<Result, 'findings' | 'unaudited'>): Result {
  const ended = records.filter(({ stage }) => stage === 'ended')
  const tests = ended.flatMap(({ file, tests = [] }) => tests.map((test) => ({ ...test, file })))
  const passed = tests.filter(({ hasPassed }) => hasPassed)
  const errors =
    status === 0
      ? []
      : [
          `The command failed (${typeof status === 'number' ? `exit status ${status}` : status}). Only its passing tests were audited.`,
        ]
  if (status === 0 && tests.some(({ hasFailed }) => hasFailed))
    errors.push('A test failed, though the command did not say so.')
  if (records.length === 0) errors.push(NOT_SET_UP)
  else if (passed.length === 0) errors.push('No test was seen to pass, so nothing was audited.')
  return {
    ...found,
    cutShort: passed
      .filter(({ wasCut }) => wasCut)
      .map(({ file, titles }) => ({ file: shown(file), test: titles.join(' > ') })),
    unwatched: records.length > 0 ? unwatchedFiles(records) : [],
    errors,
    watched: {
      files: new Set(ended.map(({ file }) => file)).size,
      tests: passed.length,
      assertions: ended.reduce((sum, { assertions = 0 }) => sum + assertions, 0),
    },
  }
}

function asText({ findings, unaudited, cutShort, unwatched, errors, watched }: Result): string {
  const blocks = findings.map(({ file, line, rule, source, saw, fix }) =>
    [`${file}:${line}  ${rule}`, source, saw, ...(fix ? [fix] : [])].join('\n  '),
  )
  const [{ file, test } = { file: '', test: '' }] = cutShort
  const notes = [
    ...unaudited.map(({ file, why }) => `${file} was not audited: ${why}.`),
    ...(test
      ? [
          `${count(cutShort.length, 'test')} repeated assertions over ${MAX_REPEATS} times, and what came later was not audited. The first is ${JSON.stringify(test)} in ${file}.`,
        ]
      : []),
    ...(unwatched.length > 0
      ? [
          `${count(unwatched.length, 'test file')} did not report in, such as ${unwatched[0]}. If the command ran that file, its project lacks the set-up line.`,
        ]
      : []),
    ...errors,
  ]
  const isWhole = errors.length + unaudited.length === 0
  const found = findings.length > 0 ? `${count(findings.length, 'finding')}. ` : isWhole ? 'No findings. ' : ''
  const total = `${found}Watched ${count(watched.files, 'file')}, ${count(watched.tests, 'test')} and ${count(watched.assertions, 'assertion')}.`
  return ['', ...blocks.map((block) => `${block}\n`), ...notes, total].join('\n')
}

/** `recorder` is the path of the script that each test file is to load. */
export async function main(args: string[], recorder: string): Promise<number> {
  let call: ReturnType<typeof readCall>
  try {
    call = readCall(args)
  } catch (error) {
    console.error(`expect-grappa: ${causeOf(error)}\n\n${HELP}`)
    return 2
  }
  if (call.help) {
    console.log(HELP)
    return 0
  }
  try {
    const { command, all = false, json = false } = call
    const run = await runTests(command, recorder, json, (record) => void readAhead(record, all))
    if (run.interruptedBy) {
      process.kill(process.pid, run.interruptedBy)
      return 128 + constants.signals[run.interruptedBy]
    }
    const result = resultOf(run, await findingsIn(run.records, all))
    console.log(json ? JSON.stringify(result, undefined, 2) : asText(result))
    return result.errors.length + result.unaudited.length > 0 ? 2 : Number(result.findings.length > 0)
  } catch (error) {
    console.error(`expect-grappa: \`${call.command.join(' ')}\` could not be audited: ${causeOf(error)}`)
    return 2
  }
}
