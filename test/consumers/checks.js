// What is done inside an installed consumer project.
import assert from 'node:assert/strict'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { matchers } from 'expect-grappa/matchers'
import { PRIVATE_NAMES as JEST_NAMES } from '../../src/runners/jest/private-names.ts'
import { PRIVATE_NAMES as VITEST_NAMES } from '../../src/runners/vitest/private-names.ts'
import { JEST, run, succeed, VITEST } from '../support/processes.js'
import { checkFailingRun } from '../support/runner-output.js'
import { checkExplained, checkExplainedOutput } from './explained-checks.js'
import { checkTitles, checkUntouched } from './guard-checks.js'
import { assertFaultsAreCaught, checkNoGuard, checkRenamed } from './renamed-checks.js'
import { checkStrictTypes } from './strict-types-checks.js'

const ABOUT_US = new RegExp(`node_modules/(expect-)?grappa|'(${Object.keys(matchers).join('|')})'`)
const SYNTAX_ERROR = /error TS1(00\d|1\d\d):/
const SHARED_TYPESCRIPT = ['passing.test.ts', 'failing.test.ts', 'snapshots.test.ts', 'chains.ts', 'wider.ts']

export class Project {
  constructor(cwd, node, report) {
    Object.assign(this, { cwd, node, report })
  }

  add(...sources) {
    for (const source of sources) cpSync(fileURLToPath(new URL(source, import.meta.url)), this.cwd, { recursive: true })
  }

  check(name, work) {
    this.report(name, work)
  }

  run(args, env) {
    return run(this.node, args, { cwd: this.cwd, env })
  }

  succeed(args, env) {
    return succeed(this.node, args, { cwd: this.cwd, env })
  }

  /** The errors in these files and in our declarations, but not the runners' own faults. */
  typeErrors(compiler, files, options) {
    const compilerOptions = { strict: true, noEmit: true, target: 'es2022', module: 'nodenext', types: [], ...options }
    writeFileSync(join(this.cwd, 'tsconfig.check.json'), JSON.stringify({ compilerOptions, files }))
    const { status, output } = this.run([`node_modules/${compiler}/bin/tsc`, '-p', 'tsconfig.check.json'])
    const errors = output.split(/\n(?=\S)/).filter((error) => error.trim() !== '')
    assert.ok(status === 0 || errors.length > 0, output)
    // After a syntax error, in any file, the compiler checks nothing more.
    const isTheirs = (error) => /^\S*node_modules\//.test(error) && !ABOUT_US.test(error) && !SYNTAX_ERROR.test(error)
    return errors.filter((error) => !isTheirs(error))
  }

  compile(name, files, options = {}, compilers = ['typescript', 'typescript-newest']) {
    for (const compiler of compilers)
      this.check(`${name} compiles with ${compiler}`, () =>
        assert.deepEqual(this.typeErrors(compiler, files, options), []),
      )
  }

  checkSnapshots(update, env) {
    const file = join(this.cwd, 'snapshots.test.ts')
    const original = readFileSync(file, 'utf8')
    this.succeed(update, env)
    const written = readFileSync(file, 'utf8')
    const onFile = readFileSync(join(this.cwd, '__snapshots__/snapshots.test.ts.snap'), 'utf8')
    writeFileSync(file, original)
    rmSync(join(this.cwd, '__snapshots__'), { recursive: true })
    for (const word of ['first', 'second', 'third', 'fourth']) {
      assert.match(written, new RegExp(`'${word}'\\)+(\\.\\w+)?\\.toMatchInlineSnapshot\\(\`"${word}"\`\\)`))
    }
    assert.match(written, /'fifth'.*InlineSnapshot\(`\s*\W*(AssertionError: )?expected "fifth" to be none/)
    assert.match(onFile, /on file 1`\] = `"sixth"`/)
  }
}

export function checkVitest(project, { neighbours = false, renames = false } = {}) {
  project.add('suite', 'types', 'guard', 'untouched', 'explained', 'renamed', 'vitest')
  const json = (...args) => [VITEST, 'run', '--reporter=json', ...args]
  for (const flags of [[], ['--sequence.hooks=list', '--no-isolate', '--no-file-parallelism']]) {
    project.check(`the guard ${flags.join(' ')}`, () => checkTitles(project, json('guard.test', ...flags)))
  }
  project.check('a suite that never uses us', () =>
    checkUntouched(project, json('untouched', '--hookTimeout=500'), 'expect-grappa/vitest'),
  )
  project.check('poll follows Vitest’s configuration', () =>
    checkTitles(project, json('./poll.test', '--expect.poll.timeout=70', '--expect.poll.interval=10000')),
  )
  const vitest = (...args) => [VITEST, 'run', '--reporter=default', ...args]
  project.check('Reasons for Vitest’s own matchers', () =>
    checkExplained(project, json('explained'), 'expect-grappa/vitest'),
  )
  project.check('those Reasons in the terminal and in JUnit', () =>
    checkExplainedOutput(project, vitest('explained', '--reporter=junit', '--outputFile.junit=junit.xml')),
  )
  if (renames) {
    checkRenamed(project, VITEST_NAMES, vitest('faulty'))
    checkNoGuard(
      project,
      VITEST_NAMES.filter(({ pattern }) => /current|index/.test(pattern.source)),
      vitest('faulty'),
    )
  }
  const failing = ['failing.test.ts', 'vitest-failing.test.ts'].map((file) => join(project.cwd, file))
  project.compile('the suite', [...SHARED_TYPESCRIPT, 'vitest-passing.test.ts', 'vitest-failing.test.ts', 'types.ts'], {
    types: ['node'],
  })
  project.compile('http and fs', ['plugins.ts'], { types: ['node'] })
  if (renames) checkStrictTypes(project, 'under Vitest', ['strict-types.ts'])
  project.check('the passing suite, with requireAssertions', () => {
    assert.match(project.succeed(vitest('passing'), { REQUIRE: 'yes' }).output, /Test Files +2 passed/)
  })
  for (const pool of ['forks', 'threads']) {
    project.check(`the failing suite in ${pool}`, () =>
      checkFailingRun(project.run(vitest('failing', `--pool=${pool}`)), 'vitest', failing),
    )
  }
  const unisolated = ['--no-isolate', '--no-file-parallelism']
  project.check('the failing suite without isolation', () => {
    checkFailingRun(project.run(vitest('failing', ...unisolated)), 'vitest', failing)
  })
  project.check('the guard without isolation, when a set-up file imports the entry', () => {
    const files = ['one', 'two', 'three'].map((name) => join(project.cwd, `unisolated-${name}.test.ts`))
    for (const [n, file] of files.entries()) {
      const test = `test('file ${n}', () => void should(${n}).equal) // fails: expect(${n}).equal stops`
      writeFileSync(file, `import { should } from 'expect-grappa'\nimport { test } from 'vitest'\n${test}\n`)
    }
    // The largest file runs first.
    const skipped = `import { test } from 'vitest'\ntest.skip('skipped', () => {})\n// ${'-'.repeat(500)}\n`
    writeFileSync(join(project.cwd, 'unisolated-skipped.test.ts'), skipped)
    const result = project.run(vitest('unisolated', '--no-cache', ...unisolated), { SET_UP: './indirect-set-up.ts' })
    checkFailingRun(result, 'vitest', files)
  })
  project.check('a chain left in one of two concurrent tests', () => {
    const { status, output } = project.run(vitest('concurrent.test'))
    assert.equal(status, 1)
    assert.match(output, /in one of the concurrent tests "guilty", "innocent"/)
    assert.match(output, /Tests +2 passed/)
  })
  project.check('a diff marks no line that both sides have, and no cause is printed again', () => {
    const { output } = project.run(vitest('printed'))
    assert.match(output, /Tests +3 failed/)
    assert.match(output, /^\+ .*lint:fix:sass/m)
    assert.doesNotMatch(output, /^[-+] .*lint:js|Caused by/m)
  })
  project.check('a chain that may be from a test that timed out', () => {
    const { output } = project.succeed(vitest('concurrent.guard'))
    assert.match(output, /this chain is not blamed.*\n.*resolves.*was not awaited\n.*concurrent\.guard\.test\.ts/)
  })
  project.check('snapshots', () => project.checkSnapshots(vitest('snapshots', '--update')))
  if (!neighbours) return

  project.compile('jest-dom and jest-extended', ['neighbours.test.ts', 'neighbours.ts'], {
    types: ['node', 'jest-extended'],
  })
  for (const SET_UP of ['./neighbours.ts,expect-grappa/vitest', 'expect-grappa/vitest,./neighbours.ts']) {
    const inOrder = vitest('neighbours', '--environment=jsdom', '--sequence.setupFiles=list')
    project.check(`beside ${SET_UP}`, () => project.succeed(inOrder, { SET_UP }))
  }
}

export function checkJest(project, { hoisted = true } = {}) {
  project.add('suite', 'types', 'guard', 'untouched', 'explained', 'renamed', 'jest')
  const JEST_MAJOR = project.succeed([JEST, '--version']).stdout.split('.')[0]
  project.check('the guard', () =>
    checkTitles(project, [JEST, '--json', 'guard.test'], { SET_UP: 'expect-grappa/jest', JEST_MAJOR }),
  )
  project.check('a suite that never uses us', () =>
    checkUntouched(project, [JEST, '--json', '--ci', 'untouched'], 'expect-grappa/jest'),
  )
  project.check('Reasons for Jest’s own matchers', () =>
    checkExplained(project, [JEST, '--json', 'explained'], 'expect-grappa/jest'),
  )
  project.check('a chain after the end of its file', () =>
    assert.doesNotMatch(
      project.succeed([JEST, '-i', 'late.test'], { SET_UP: 'expect-grappa/jest' }).output,
      /RangeError|'engine'/,
    ),
  )
  // V8's background compiler may hold a file for a moment, which Jest takes for a leak.
  project.check('no file is kept alive', () =>
    project.succeed(['--no-concurrent-recompilation', JEST, '-i', '--detectLeaks', 'plain.test'], {
      SET_UP: 'expect-grappa/jest',
    }),
  )
  project.check('names that are taken', () =>
    checkTitles(project, [JEST, '--json', 'taken.test'], { SET_UP: './merged-chai.cjs,expect-grappa/jest' }),
  )
  if (hoisted) {
    const env = { SET_UP: 'expect-grappa/jest' }
    const major = parseInt(project.succeed([JEST, '--version']).output)
    const names = JEST_NAMES.filter(({ since = 0 }) => since <= major)
    checkRenamed(project, names, [JEST, 'faulty'], env)
    project.check('those Reasons in the terminal and in JUnit', () =>
      checkExplainedOutput(project, [JEST, 'explained', '--reporters=default', '--reporters=jest-junit'], env),
    )
    for (const SET_UP of ['jest-expect-message,expect-grappa/jest', 'expect-grappa/jest,jest-expect-message']) {
      project.check(`beside ${SET_UP}`, () =>
        checkTitles(project, [JEST, '--json', 'beside-message'], { SET_UP: `jest-extended/all,${SET_UP}` }),
      )
    }
    project.check('jest-jasmine2', () =>
      assertFaultsAreCaught(project.run([JEST, '--testRunner=jest-jasmine2', 'faulty'], env)),
    )
  }
  const failing = [join(project.cwd, 'failing.test.ts')]
  function checkMode(name, env, flags = [], nodeFlags = []) {
    const jest = (...args) => [...nodeFlags, JEST, '--reporters=default', '--ci=false', ...flags, ...args]
    project.check(`${name}: the passing suite`, () => project.succeed(jest('passing'), env))
    // A memory limit makes Jest use a worker even for one file.
    project.check(`${name}: the failing suite, in a worker`, () => {
      const result = project.run(jest('--maxWorkers=2', '--workerIdleMemoryLimit=4GB', 'failing'), env)
      checkFailingRun(result, 'jest', failing)
    })
    project.check(`${name}: a chain left in one of two concurrent tests`, () => {
      const { status, output } = project.run(jest('concurrent.test'), env)
      assert.equal(status, 1)
      assert.match(output, /Test suite failed to run\s+AssertionError: expect\(1\)\.to\.equal stops before it asserts/)
      assert.equal(output.match(/was never called/g).length, 1, output)
      assert.doesNotMatch(output, /node:internal/)
      assert.match(output, /Tests: +2 passed/)
    })
    project.check(`${name}: a message, soft and poll`, () => checkTitles(project, jest('--json', 'modes.test'), env))
    project.check(`${name}: poll under fake timers`, () => checkTitles(project, jest('--json', 'clocks.test'), env))
    project.check(`${name}: snapshots`, () => project.checkSnapshots(jest('snapshots', '--updateSnapshot'), env))
  }

  const GLOBALS = 'expect-grappa/jest'
  project.compile('the suite with @types/jest', [...SHARED_TYPESCRIPT, 'modes.test.ts'])
  project.compile('http and fs', ['plugins.ts'], { types: ['node'] })
  checkStrictTypes(project, 'with @types/jest')
  checkMode('globals', { SET_UP: GLOBALS })
  if (hoisted) {
    checkMode('jsdom', { SET_UP: GLOBALS }, ['--env=jsdom'])
    const types = ['jest', 'jest-extended', '@testing-library/jest-dom']
    project.compile('jest-dom and jest-extended', ['neighbours.test.ts'], { types })
    const others = 'jest-extended/all,@testing-library/jest-dom'
    for (const SET_UP of [`${others},${GLOBALS}`, `${GLOBALS},${others}`]) {
      project.check(`beside ${SET_UP}`, () => project.succeed([JEST, '--env=jsdom', 'neighbours'], { SET_UP }))
    }
  }

  cpSync(join(project.cwd, hoisted ? 'imported-runner.ts' : 'unhoisted-runner.ts'), join(project.cwd, 'runner.ts'))
  const SET_UP = 'expect-grappa/jest-globals'
  project.compile('the suite with @jest/globals', [...SHARED_TYPESCRIPT, 'modes.test.ts'], { types: ['node'] })
  cpSync(join(project.cwd, 'imported-typed-runner.ts'), join(project.cwd, 'typed-runner.ts'))
  checkStrictTypes(project, 'with @jest/globals')
  checkMode('@jest/globals', { SET_UP }, ['--injectGlobals=false'])
  if (hoisted) checkMode('ESM', { SET_UP, ESM: 'yes' }, [], ['--experimental-vm-modules'])
}

export function checkOldestTypeScript(project) {
  for (const runner of ['vitest', 'jest']) {
    project.add('suite', 'types', runner)
    checkStrictTypes(project, `under ${runner}`, [], ['typescript'])
    for (const file of ['wider.ts', 'plugins.ts'].map((name) => join(project.cwd, name)))
      writeFileSync(file, readFileSync(file, 'utf8').replace(/^.*Not in 5\.0\.$/gm, ''))
    for (const [name, files] of Object.entries({ 'the suite': SHARED_TYPESCRIPT, 'http and fs': ['plugins.ts'] }))
      project.compile(`${name} under ${runner}`, files, { types: ['node'] }, ['typescript'])
  }
}

export function checkWithoutRunner(project) {
  project.add('plain')
  project.check('neither runner was installed', () => {
    const { stdout } = succeed('npm', ['ls', '--all', '--parseable'], { cwd: project.cwd })
    assert.match(stdout, /expect-grappa$/m)
    assert.doesNotMatch(stdout, /node_modules\/(vitest|jest|@jest\/globals|@vitest\/.*)$/m)
  })
  project.check('node --test', () => project.succeed(['--test', 'no-runner.test.mjs']))
  project.check('a plugin’s own copy does not replace the engine', () => {
    const nested = join(project.cwd, 'nested/node_modules/expect-grappa')
    cpSync(join(project.cwd, 'node_modules/expect-grappa'), nested, { recursive: true })
    for (const file of ['engine.js', 'engine.cjs'].map((name) => join(nested, 'dist', name)))
      writeFileSync(file, readFileSync(file, 'utf8').replaceAll('"Reasons"', '"Nested reasons"'))
    assert.ok(readFileSync(join(nested, 'dist/engine.js'), 'utf8').includes('Nested reasons'))
    for (const FIRST of ['plugin', 'set-up']) project.succeed(['copies.test.mjs'], { FIRST })
  })
  project.check('a script with a failing chain that is not awaited', () => {
    const { status, output } = project.run(['unawaited.mjs'])
    assert.deepEqual([status, output.includes('expected 1 to be even')], [1, true])
  })
}

export function checkChai(project) {
  project.add('plain')
  project.compile('the contract', ['chai.test.mts'], { types: ['node'] })
  project.check('node --test', () => project.succeed(['--test', 'chai.test.mts']))
}
