// The built command `audit`, on small projects. The consumer projects hold its rules to each runner and compiler.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, describe, test } from 'node:test'
import { RULES } from '../../src/tools/audit/rules/index.ts'
import { codeBlocksOf, tableUnder } from '../support/markdown.js'
import { JEST, ROOT, run, VITEST } from '../support/processes.js'

const home = mkdtempSync(join(tmpdir(), 'expect-grappa-'))
after(() => rmSync(home, { recursive: true }))

const COMMAND = join(ROOT, 'dist/cli.js')
const RUNNERS = {
  jest: {
    command: [process.execPath, JEST],
    config: (setUp, more) => ({
      'jest.config.json': JSON.stringify({ setupFilesAfterEnv: setUp ? [join(ROOT, 'dist/jest.cjs')] : [], ...more }),
    }),
  },
  vitest: {
    command: [process.execPath, VITEST, 'run'],
    config: (setUp) => ({
      'vitest.config.mjs': `export default ${JSON.stringify({
        test: {
          globals: true,
          setupFiles: setUp ? [join(ROOT, 'dist/vitest.js')] : [],
          server: { deps: { external: [join(ROOT, 'dist/core')] } },
        },
      })}`,
    }),
  },
}

function project(files) {
  const cwd = mkdtempSync(join(home, 'project-'))
  const temporary = join(cwd, 'tmp')
  mkdirSync(temporary)
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'))
  for (const [name, text] of Object.entries({ 'package.json': '{}', ...files })) writeFileSync(join(cwd, name), text)
  const env = { TMPDIR: temporary }
  return {
    cwd,
    env,
    leftovers: () => readdirSync(temporary).filter((name) => name.startsWith('expect-grappa')),
    audit: (...args) => run(process.execPath, [COMMAND, 'audit', ...args], { cwd, env }),
  }
}

const ROTTEN = "test('rotten', () => [].forEach((item) => expect(item).toBe(1)))\n"
const SOUND = "test('sound', () => expect([1]).toHaveLength(1))\n"

for (const [name, { command, config }] of Object.entries(RUNNERS)) {
  const audit = (text, ...args) => project({ ...config(true), 'a.test.js': text }).audit('--', ...command, ...args)

  describe(name, () => {
    for (const page of ['README.md', 'docs/audit.md'])
      test(`the example in ${page} is what it prints, and no file is left`, () => {
        const { code, output } = codeBlocksOf(page).find(({ mark }) => mark === 'audit')
        const { audit, leftovers } = project({ ...config(true), [/^\/\/ (.*)/.exec(code)[1]]: code })
        const result = audit('--', ...command)
        assert.ok(result.stdout.endsWith(`\n${output}\n`), result.output)
        assert.match(result.output, new RegExp(`Tests:? +${code.match(/^test\(/gm).length} passed`))
        assert.deepEqual([result.status, leftovers()], [1, []])
      })

    test('a test that replaces `Error` is audited', () => {
      const replacing = `test('replaces', () => {
        const Real = Error
        globalThis.Error = function (message) { return new Real(message) }
        try { expect(1).toBe(1) } finally { globalThis.Error = Real }
      })\n`
      const { status, stdout } = audit(replacing + ROTTEN)
      assert.deepEqual([status, stdout.split('\n').at(-2)], [1, '1 finding. Watched 1 file, 2 tests and 1 assertion.'])
    })

    test('a sound suite exits with 0', () => {
      const { status, stdout } = audit(SOUND)
      assert.deepEqual([status, stdout.split('\n').at(-2)], [0, 'No findings. Watched 1 file, 1 test and 1 assertion.'])
    })

    test('a test that fails or is filtered out gets no finding, and a failure exits with 2', () => {
      const failing =
        "test('failing', () => { expect([].id).toBe([].id); expect([1]).toContain(2); expect([]).toEqual([]) })\n"
      const { status, stdout, output } = audit(SOUND + ROTTEN + failing, '-t', 'sound|failing')
      assert.match(stdout, /\nThe command failed \(exit status 1\).*\nWatched 1 file, 1 test and 3 assertions\.\n$/)
      assert.doesNotMatch(output, /never-ran|expected-undefined|auditedMatcher/)
      assert.equal(status, 2)
    })

    test('without the set-up line it says so, and never that there are no findings', () => {
      const { status, stdout } = project({ ...config(false), 'a.test.js': SOUND }).audit('--', ...command)
      assert.match(stdout, /No test file ran with the plugin.*check the set-up line/)
      assert.doesNotMatch(stdout, /no findings/i)
      assert.equal(status, 2)
    })

    test('a failure counts even if the command hides it', () => {
      const { status, stdout } = project({
        ...config(true),
        'a.test.js': `${SOUND}test('b', () => expect([]).toBe(1))`,
      }).audit('sh', '-c', `"$@"; true`, 'sh', ...command)
      assert.deepEqual([status, /A test failed/.test(stdout)], [2, true])
    })

    test('a test file that did not report in is named', () => {
      const { stdout } = project({ ...config(true), 'a.test.js': SOUND, 'b.test.js': ROTTEN }).audit(
        '--',
        ...command,
        'a.test',
      )
      assert.match(stdout, /^1 test file did not report in, such as b\.test\.js/m)
    })

    test('a spy sees nothing of the recorder, and a stub hides nothing from it', () => {
      const { status, stdout } = audit(`
        const mocker = globalThis.vi ?? jest
        const spies = [mocker.spyOn(require('fs'), 'writeFileSync').mockImplementation(() => {}), mocker.spyOn(require('fs'), 'openSync')]
        test('writes nothing', () => spies.forEach((spy) => expect(spy).not.toHaveBeenCalledWith(expect.stringContaining('expect-grappa-audit'), expect.anything())))
        ${ROTTEN}`)
      assert.deepEqual([status, /^1 finding/m.test(stdout)], [1, true], stdout)
    })

    test('files that share a process are each audited, whatever stubs the earlier ones have left', () => {
      const text = `${SOUND}${ROTTEN}test('stubs', () => void (require('fs').mkdtempSync = () => '/nowhere'))`
      const files = { ...config(true), 'a.test.js': text, 'b.test.js': text, 'c.test.js': text }
      const flags = name === 'jest' ? ['--runInBand'] : ['--no-isolate', '--maxWorkers=1']
      const { stdout } = project(files).audit('--', ...command, ...flags)
      assert.match(stdout, /^3 findings. Watched 3 files, 9 tests and 3 assertions.$/m)
    })

    test('a file that ends long before the command gets the same finding', () => {
      const lingering = `require('child_process').spawnSync(process.argv[1], process.argv.slice(2)); setTimeout(() => {}, 1000)`
      const { audit } = project({ ...config(true), 'a.test.js': `\ufeff${SOUND}${ROTTEN}` })
      const { status, stdout } = audit('--', process.execPath, '-e', lingering, ...command)
      assert.deepEqual([status, stdout.match(/^a\.test\.js.*/gm)], [1, ['a.test.js:2  never-ran']])
    })

    describe('in a process that goes on to a file with mock-fs', () => {
      const flags = name === 'jest' ? ['--runInBand'] : ['--no-isolate', '--maxWorkers=1']
      // The runners begin with the larger file.
      const auditAfterAnother = (hooks) =>
        project({
          ...config(true),
          'a.test.js': `${SOUND}// ${'-'.repeat(500)}`,
          'b.test.js': `const mock = require('mock-fs')\n${SOUND}${ROTTEN}${hooks}`,
        }).audit('--', ...command, ...flags)

      for (const each of ['Each', 'All'])
        test(`a mock from before${each} to after${each} changes no finding`, () => {
          const { stdout } = auditAfterAnother(`before${each}(() => mock({})); after${each}(() => mock.restore())`)
          assert.deepEqual(stdout.match(/^\w\.test\.js.*|^.*Watched.*/gm), [
            'b.test.js:3  never-ran',
            '1 finding. Watched 2 files, 3 tests and 2 assertions.',
          ])
        })

      test('a mock that stays on exits with 2', () => {
        const { status, stdout } = auditAfterAnother('beforeAll(() => mock({}))')
        // Jest itself fails on such a file.
        const said = name === 'jest' ? /^The command failed/m : /^b\.test\.js was not audited: .* still mocked/m
        assert.deepEqual([status, said.test(stdout)], [2, true], stdout)
      })
    })

    test('a byte-order mark and Windows line ends move no line', () => {
      assert.match(audit(`\ufeff${SOUND}\n${ROTTEN}`.replaceAll('\n', '\r\n')).stdout, /^a\.test\.js:3 {2}never-ran$/m)
    })

    test('an `expect` that is not the runner’s is not taken never to have run', () => {
      const { status, output } = audit(
        `${SOUND}test('own', () => { const expect = (x) => ({ toBe() {} }); expect([]).toBe(1) })`,
      )
      assert.equal(status, 0, output)
    })
  })
}

describe('a file that cannot be read is named', () => {
  const { command, config } = RUNNERS.jest
  const compiledBy = (process, text) =>
    project({
      ...config(true, { transform: { 'a\\.test\\.js$': './compile.cjs' } }),
      'compile.cjs': `module.exports = { process: (text) => ({ code: ${process} }) }`,
      'a.test.js': text,
    }).audit('--', ...command)

  test('if it has no source map', () => {
    const { status, stdout } = compiledBy("'\\n\\n\\n' + text", SOUND)
    assert.match(stdout, /^a\.test\.js was not audited: .*source map is missing or wrong/m)
    assert.doesNotMatch(stdout, /never-ran|no findings/i)
    assert.equal(status, 2)
  })

  test('if another file of its type has no source map', () => {
    // One line further down, each assertion of this file falls on the next one.
    const shifted = "test('a', () => {\n  expect(1).toBe(1)\n  expect(2).toBe(2)\n  String(3).concat(3)\n})\n"
    const { stdout } = project({
      ...config(true, { transform: { '\\.test\\.js$': './compile.cjs' } }),
      'compile.cjs': "module.exports = { process: (text) => ({ code: '\\n' + text }) }",
      'a.test.js': shifted,
      'b.test.js': "test('b', () => {\n  expect(1).toBe(1)\n\n})\n",
    }).audit('--', ...command)
    assert.match(stdout, /^a\.test\.js was not audited: other files of its type have no source map/m)
    assert.doesNotMatch(stdout, /never-ran/)
  })

  test('if it does not parse', () => {
    const { status, stdout } = compiledBy("text.replace('%%', '')", `${ROTTEN}%%`)
    assert.match(stdout, /^a\.test\.js was not audited: it does not parse/m)
    assert.equal(status, 2)
  })
})

test('a relative TMPDIR serves a command that changes its folder', () => {
  const { cwd, env } = project({ ...RUNNERS.jest.config(true), 'a.test.js': SOUND })
  const script = `cd tmp && TMPDIR='${env.TMPDIR}' '${process.execPath}' ../${JEST} --config ../jest.config.json`
  const { stdout } = run(process.execPath, [COMMAND, 'audit', '--', 'sh', '-c', script], {
    cwd,
    env: { TMPDIR: 'tmp' },
  })
  assert.match(stdout, /^No findings. Watched 1 file/m)
})

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`${signal} is passed on, and no file is left`, async () => {
    const { cwd, env, leftovers } = project({})
    const script = `process.on('${signal}', () => { console.log('got it'); process.exit() }); console.log('ready'); setInterval(() => {}, 1000)`
    const child = spawn(process.execPath, [COMMAND, 'audit', '--', process.execPath, '-e', script], {
      cwd,
      env: { ...process.env, ...env },
    })
    let printed = ''
    child.stdout.on('data', (text) => (printed += text))
    await once(child.stdout, 'data')
    assert.equal(leftovers().length, 1)
    child.kill(signal)
    assert.deepEqual([await once(child, 'close'), printed, leftovers()], [[null, signal], 'ready\ngot it\n', []])
  })
}

for (const [args, cause] of [
  [[], 'give the command'],
  [['--al', '--', 'npm', 'test'], '--al'],
  [['--', 'no-such-program'], 'ENOENT'],
]) {
  test(`\`audit ${args.join(' ')}\` exits with 2 and says why`, () => {
    const { status, output } = project({}).audit(...args)
    assert.deepEqual([status, output.includes(cause)], [2, true], output)
  })
}

test('the docs list every rule, in the order in which they are asked', () => {
  const listed = tableUnder('Rules', 'docs/audit.md').flatMap(([name]) => /^`(.*)`$/.exec(name)?.[1] ?? [])
  assert.deepEqual(
    listed,
    RULES.map(({ name }) => name),
  )
})
