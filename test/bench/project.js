// A project outside the checkout, with the packed package and its peers.
import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { buildSync } from 'esbuild'
import { install, pack } from '../support/packages.js'
import { ROOT } from '../support/processes.js'

const IN_RUNNER = `
const bare = work.measureBare(runnersExpect)
const { configure, expect, should } = LOAD
for (let n = 0; n < 301; n++) test('a short test', () => work.measureShortTest(expect))
test('measures', () => work.measure({ runnersExpect, configure, expect, should, bare }), 600000)`

const LARGE_FAILURES = `
for (const [name, make] of Object.entries(LARGE)) {
  test(name, () => {
    const [subject, operator, argument] = make()
    should(subject)[operator](argument)
  }, 60000)
}`

/** A file that does nothing but assert: 100 tests of three assertions. */
const DENSE = Array.from(
  { length: 100 },
  (_, n) => `test('row ${n}', () => {
  const row = { id: ${n}, tags: ['a'] }
  expect(row.id).toBe(${n})
  expect(row.tags).toHaveLength(1)
  expect(row).toEqual({ id: ${n}, tags: ['a'] })
})`,
).join('\n')

/** The same five checks, as the runner, jest-extended and we write them. */
const FEW = Object.fromEntries(
  Object.entries({
    own: ['toHaveLength(3)', 'toEqual({ id: 1, tags: ["a"] })', 'toMatch(/^a/)', 'toContain(2)', 'toBe(true)'],
    extended: [
      'toBeArrayOfSize(3)',
      'toEqual({ id: 1, tags: ["a"] })',
      'toStartWith("a")',
      'toIncludeAllMembers([2])',
      'toBeTrue()',
    ],
    chains: [
      'to.have.length.of(3)',
      'to.equal({ id: 1, tags: ["a"] })',
      'to.startWith("a")',
      'to.contain(2)',
      'to.be.true',
    ],
  }).map(([style, checks]) => {
    const subjects = ['[1, 2, 3]', '{ id: 1, tags: ["a"] }', '"abc"', '[1, 2]', 'true']
    return [
      style,
      `test('holds', () => {\n${checks.map((check, i) => `  expect(${subjects[i]}).${check}\n`).join('')}})`,
    ]
  }),
)

/** A failure of the runner's own matcher, which gets Reasons. */
const FAILING = `test('fails', () => {
  const users = (name) => Array.from({ length: 20 }, (_, id) => ({ id, name: id === 7 ? name : 'Ann' }))
  expect(users('Bo ')).toEqual(users('Bo'))
})`

const EXPLAIN = `configure({ explain: process.env.EXPLAIN === 'yes' })`

const twentyFiles = (folder, text) =>
  Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`${folder}/${i}.test.js`, text]))

function assertions(entry, say) {
  const groups = Array.from({ length: 500 }, (_, i) => {
    const lines = say(`value${i}`, i).map((line) => `${line}\n`)
    return `declare const value${i}: { id${i}: number; name: string; tags: string[] }\n${lines.join('')}`
  })
  return `import { expect } from '${entry}'\n${groups.join('')}`
}

const CHAINED = assertions('expect-grappa/vitest', (value, i) => [
  `expect(${value}.tags).to.have.length.of(3)`,
  `expect(${value}).to.equal({ id${i}: 1, name: 'a', tags: [] })`,
  `expect(${value}.id${i}).to.be.above(${i})`,
  `expect(${value}).to.have.key('name').that.contains('a')`,
])

const FILES = {
  'vitest.config.mjs': `export default { test: { globals: true, setupFiles: process.env.SET_UP ? [process.env.SET_UP] : [] } }`,
  'jest.config.cjs': `module.exports = { transform: {}, setupFilesAfterEnv: process.env.SET_UP ? [process.env.SET_UP] : [] }`,
  'extended.mjs': `import * as matchers from 'jest-extended'\nexpect.extend(matchers.default)`,
  'explain-vitest.mjs': `import { configure } from 'expect-grappa/vitest'\n${EXPLAIN}`,
  'explain-jest.cjs': `const { configure } = require('expect-grappa/jest')\n${EXPLAIN}`,
  'vitest/speed.test.mjs': `import work from 'bench-work/in-runner.cjs'\nconst runnersExpect = globalThis.expect${IN_RUNNER.replace('LOAD', "await import('expect-grappa/vitest')")}`,
  'jest/speed.test.js': `const work = require('bench-work/in-runner.cjs')\nconst runnersExpect = globalThis.expect${IN_RUNNER.replace('LOAD', "require('expect-grappa/jest')")}`,
  'vitest/large.test.mjs': `import { should } from 'expect-grappa/vitest'\nimport data from 'bench-work/data.cjs'\nconst { LARGE } = data${LARGE_FAILURES}`,
  'jest/large.test.js': `const { should } = require('expect-grappa/jest')\nconst { LARGE } = require('bench-work/data.cjs')${LARGE_FAILURES}`,
  ...twentyFiles('small', `test('adds', () => { expect(1 + 1).toBe(2) })`),
  ...twentyFiles('own', FEW.own),
  ...twentyFiles('extended', FEW.extended),
  ...twentyFiles('chains-jest', FEW.chains),
  ...twentyFiles('chains-vitest', `import { expect } from 'expect-grappa/vitest'\n${FEW.chains}`),
  ...twentyFiles('dense', DENSE),
  ...twentyFiles('first-failures', FAILING),
  'many-failures/a.test.js': Array(300).fill(FAILING).join('\n'),
  'looped/a.test.js': `test('loops', () => { for (let n = 0; n < 20000; n++) expect(n).toBe(n) }, 60000)`,
  // Each of 500 subjects has a type of its own, so that the compiler cannot reuse its work.
  'chained.mts': CHAINED,
  'strict.mts': `import 'expect-grappa/strict-types'\n${CHAINED}`,
  'own.mts': assertions('vitest', (value, i) => [
    `expect(${value}.tags).toHaveLength(3)`,
    `expect(${value}).toEqual({ id${i}: 1, name: 'a', tags: [] })`,
    `expect(${value}.id${i}).toBeGreaterThan(${i})`,
    `expect(${value}).toHaveProperty('name', expect.stringContaining('a'))`,
  ]),
}

export function createProject() {
  const cwd = mkdtempSync(join(tmpdir(), 'expect-grappa-bench-'))
  install(cwd, [pack(ROOT, cwd), 'vitest@4', 'jest@30', 'jest-extended@7', 'typescript@5.9', '@types/node@20'])
  // In node_modules, no runner transforms the code that is timed.
  const work = join(cwd, 'node_modules/bench-work')
  cpSync(join(ROOT, 'test/bench/work'), work, { recursive: true })
  // Jest cannot require these two, as they are ESM only.
  const contents = "export { expect as chai } from 'chai'; export { expect as earl } from 'earl'"
  buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, platform: 'node', outfile: join(work, 'peers.cjs') })
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), `${text}\n`)
  }
  return cwd
}
