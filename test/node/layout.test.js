// Checks what docs/architecture.md says about the layout of the source and the tests.
import assert from 'node:assert/strict'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { test } from 'node:test'
import { LAYERS } from '../../.dependency-cruiser.js'
import { modifiers, operators } from '../../src/tools/generate/definitions.ts'
import { newerThanBuild } from '../support/fresh-build.js'

const PAGE = readFileSync('docs/architecture.md', 'utf8')

test('the drawing has the layers that are enforced, in their order', () => {
  const parents = []
  const paths = [.../```text\n([^`]*`exports`[^]*?)```/.exec(PAGE)[1].matchAll(/^( *)(\S+)/gm)].map(
    ([, indent, name]) => {
      parents.splice(indent.length / 2, Infinity, name)
      return `src/${parents.join('').replaceAll('*', 'any')}`
    },
  )
  const drawn = paths.map((path) => LAYERS.find((layer) => new RegExp(layer).test(path))).filter(Boolean)
  assert.deepEqual(drawn, LAYERS)
})

test('each source file that the page follows an assertion through is there', () => {
  const paths = /## One assertion[^]*?\n## /.exec(PAGE)[0].match(/[\w/-]+\.ts/g)
  assert.ok(paths.length > 10)
  assert.deepEqual(
    paths.filter((path) => !existsSync(`src/${path}`)),
    [],
  )
})

test('each test file in a folder is named after its source', () => {
  const names = readdirSync('test/shared', { recursive: true })
    .filter((file) => file.endsWith('.test.js') && dirname(file) !== '.')
    .map((file) => file.replace('.test.js', ''))
  assert.ok(names.length > 50)
  assert.deepEqual(
    names.filter((name) => !existsSync(`src/${name}.ts`) && !existsSync(`src/${name}`)),
    [],
  )
})

test('each file of operators, and each modifier, has its test file', () => {
  const tests = [...operators, ...modifiers].map(({ path }) => path.replace(/^src(.*)\.ts$/, 'test/shared$1.test.js'))
  assert.deepEqual(
    [...new Set(tests)].filter((path) => !existsSync(path)),
    [],
  )
})

test('a source file that is newer than the build is noticed', (t) => {
  const root = mkdtempSync(join(tmpdir(), 'expect-grappa-'))
  t.after(() => rmSync(root, { recursive: true }))
  const times = { 'src/old.ts': 1, 'dist/engine.js': 2, 'src/a/new.ts': 3, 'src/words.generated.ts': 3 }
  for (const [file, time] of Object.entries(times)) {
    mkdirSync(dirname(join(root, file)), { recursive: true })
    writeFileSync(join(root, file), '')
    utimesSync(join(root, file), time, time)
  }
  assert.deepEqual(newerThanBuild(root), [join('a', 'new.ts')])
})
