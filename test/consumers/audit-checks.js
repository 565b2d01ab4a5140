// Runs `expect-grappa audit` on the suite in `audit/`, whose comments say what each line must get.
import assert from 'node:assert/strict'
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { JEST, run, VITEST } from '../support/processes.js'

const COMMAND = 'node_modules/expect-grappa/dist/cli.js'
const MARK = /\/\/ finds (with --all )?([\w-]+)$/

function markedIn(folder, all) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .flatMap(({ name }) =>
      readFileSync(join(folder, name), 'utf8')
        .split('\n')
        .flatMap((text, at) => {
          const [, isDoubtful, rule] = MARK.exec(text) ?? []
          return rule && (all || !isDoubtful) ? `${name}:${at + 1} ${rule}` : []
        }),
    )
}

/** From version 5, Vitest itself fails a test whose `resolves` is not awaited. */
function failsUnawaited({ cwd }) {
  const manifest = join(cwd, 'node_modules/vitest/package.json')
  return existsSync(manifest) && parseInt(JSON.parse(readFileSync(manifest, 'utf8')).version) >= 5
}

/** `runner` is the command that runs the suite, and writes its inline snapshots and a JSON report. */
function checkAudit(project, runner, env, all) {
  const cwd = join(project.cwd, 'audited')
  const read = (name) => readFileSync(join(cwd, name), 'utf8')
  const inFreshCopy = (args) => {
    cpSync(new URL('audit/audited', import.meta.url), cwd, { recursive: true })
    if (failsUnawaited(project))
      writeFileSync(join(cwd, 'rules.audited.tsx'), read('rules.audited.tsx').replace(/.* not-awaited\n/, ''))
    const { status, stdout, output } = run(project.node, args, { cwd, env })
    const tests = JSON.parse(read('report.json')).testResults.flatMap(({ assertionResults }) => assertionResults)
    const verdicts = tests.map(({ fullName, status }) => `${fullName}: ${status}`).sort()
    const result = {
      status,
      stdout,
      output,
      kept: { verdicts, snapshots: read('snapshots.audited.ts') },
      marked: markedIn(cwd, all),
    }
    rmSync(cwd, { recursive: true })
    return result
  }
  const plain = inFreshCopy(runner)
  assert.equal(plain.status, 0, plain.output)
  assert.match(plain.kept.snapshots, /`"first"`[^]*`"second"`[^]*Unexpected end/)

  const audited = inFreshCopy([
    `../${COMMAND}`,
    'audit',
    '--json',
    ...(all ? ['--all'] : []),
    '--',
    project.node,
    ...runner,
  ])
  assert.deepEqual(audited.kept, plain.kept)
  const { findings, unaudited, cutShort, errors, watched } = JSON.parse(audited.stdout)
  assert.deepEqual([...unaudited, ...errors], [])
  assert.deepEqual(
    findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`),
    audited.marked,
  )
  assert.deepEqual(cutShort, [{ file: 'rules.audited.tsx', test: 'never ran > makes 20,000 assertions' }])
  assert.deepEqual([audited.status, watched.files, watched.assertions > 20_000], [1, 4, true])
}

export function checkVitestAudit(project) {
  const runner = [`../${VITEST}`, 'run', '--update', '--reporter=json', '--outputFile=report.json']
  const env = { SET_UP: 'expect-grappa/vitest' }
  project.check('the audit', () => checkAudit(project, runner, env, false))
  project.check('the audit, with --all and no isolation', () =>
    checkAudit(project, [...runner, '--no-isolate', '--no-file-parallelism'], env, true),
  )
}

export function checkJestAudit(project) {
  const runner = [`../${JEST}`, '--config=jest.config.cjs', '--ci=false', '--json', '--outputFile=report.json']
  for (const [COMPILER, ...flags] of [['ts-jest'], ['babel', '--coverage'], ['swc']]) {
    project.check(`the audit, through ${COMPILER} ${flags}`, () =>
      checkAudit(project, [...runner, ...flags], { SET_UP: 'expect-grappa/jest', COMPILER }, COMPILER === 'swc'),
    )
  }
}
