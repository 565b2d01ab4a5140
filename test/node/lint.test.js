import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import css from '@eslint/css'
import json from '@eslint/json'
import * as dom from '@testing-library/jest-dom/matchers'
import vitest from '@vitest/eslint-plugin'
import { Linter } from 'eslint'
import jest from 'eslint-plugin-jest'
import grappa from 'expect-grappa/eslint'
import tseslint from 'typescript-eslint'
import { modifiers, operators } from '../../src/tools/generate/definitions.ts'
import { pluginOperators } from '../../src/tools/generate/plugin-definitions.ts'
import { tableUnder } from '../support/markdown.js'

const NAMES = 'expect, given, msg, should, softly, the, withChains'
const IMPORT = `import { ${NAMES} } from 'expect-grappa/vitest'\n`
const lint = (code, ...configs) => new Linter().verify(code, [...configs, grappa.configs.recommended], 'a.test.js')
const rulesFor = (...args) =>
  lint(...args)
    .map(({ ruleId, message }) => ruleId?.replace('expect-grappa/', '') ?? message)
    .join(' ')
const inTest = (line, head = IMPORT) => `${head}test('a', async () => {\n${line}\n})`

const RIGHT = `expect(x).to.be.true
  expect(x, 'note').not.to.have.length.above(1).and.contain('a', msg('b'))
  expect.soft(x).to_not.approximately(delta).equal(1)
  should(x).be.a('string').and.start_with('a')
  the(x).should.throw(TypeError).error.that.has.key('a').subject.toString()
  await expect(p).resolves.to.be.true
  await Promise.all([expect(p).rejects.to.throw(), expect.poll(f).to.be.ok])
  await Promise.all(list.map((p) => expect(p).resolves.to.be.ok.then(f)))
  const all = [expect(p).resolves.to.be.ok]; await Promise.all(all)
  later((done) => { expect(p).resolves.to.be.ok.then(() => done(), done) })
  later((done) => { Promise.all([expect(p).resolves.to.be.ok]).then(f).finally(done) })
  return should(p).resolves.equal(1)
  const kept = expect(x).to.have; kept.key('a')
  expect(x).toEqual({ a: should.be.above(0), b: expect.to.be.ok, c: expect.any(Number) })
  expect(x).not.to.contain('a', msg('note')).and.not.have.any.keys('a', 'b').and.not.be.within(1, 2)
  given(x, (it) => { it.is.ok })
  await softly(async (soft) => { soft(x).to.be.ok })
  expect(reply).to.have.status.code(200).and.have.body.that.is.json.and.be.a.file
  await expect(await fetch(url)).to.have.json
  expect(x).to.be[word]`.split('\n')

const WRONG = {
  'finished-chain': [
    'expect(x).to.throw',
    'expect(x).to.be',
    'should(x)',
    'the(x).should.have.length',
    'await expect(p).resolves.to.equal',
    'expect(x).to.be.ok.and',
    'x && expect(x).to.equal',
    'await Promise.all([expect(p).rejects.to.throw])',
    "const all = require('expect-grappa'); const { expect: want } = all; want(x).to.equal",
    'given(x, (it) => { it.has.key })',
    'softly((soft) => { soft(x).to.be })',
    'list.forEach((x) => expect(x).to.equal)',
    'const own = withChains(runner); own(x).to.equal',
    'expect(x).to.have.status',
    'expect(x).to.excluding("id")',
    'expect(x).to.equal(y).excluding("id")',
    'expect(x).to.equal(1).and.approximately(0.1)',
  ],
  'known-words': [
    'expect(x).to.eqaul(1)',
    'expect(x).to.matchObject({})',
    'use(should.be.purple)',
    'expect(x).to.not.not.equal(1)',
    'expect(x).to.have.key.that.is.ok',
    'expect(x).to.have(1)',
  ],
  'awaited-chain': [
    'expect(p).resolves.to.be.true',
    'should(p).rejects.throw()',
    'expect.poll(f).to.equal(1)',
    'expect(p).to.be.fulfilled',
    'expect(f).to.have.resolvedWith(1)',
    'expect(async () => save()).to.increase(count).by(1)',
    'expect(save).to.change(async () => count())',
    'softly(async (soft) => { soft(x).to.be.ok })',
    'const reply = await fetch(url); expect(reply).to.have.json',
    'list.forEach((p) => expect(p).resolves.to.be.ok)',
    'Promise.all([expect(p).resolves.to.be.ok])',
    'Promise.allSettled([...others, expect(p).rejects.to.throw()]).then(f)',
    'Promise.all(list.map((p) => expect(p).resolves.to.be.ok))',
    'list.map((p) => { return expect(p).resolves.to.be.ok })',
    'expect(p).resolves.to.be.ok.then(f)',
    'expect(p).rejects.to.throw().error.subject.then(f).catch(g)',
    'Promise.all([c ? expect(p).resolves.to.be.ok : null])',
    'await list.map((p) => expect(p).resolves.to.be.ok)',
    'await [expect(p).resolves.to.be.ok]',
    'load().then(() => expect(p).resolves.to.be.ok)',
  ],
  'no-idle-condition': [
    'should.equal(1)',
    'expect.to.be.ok',
    'the.should.be.ok',
    'given(x, (it) => { it.is.ok; should.be.ok })',
  ],
  'no-negated-list': [
    "expect(x).not.to.contain('a', 'b')",
    "should(x).not_have.keys(['a', 'b'])",
    'use(should.not.have.properties(...names))',
  ],
}

describe('right code is clean', () => {
  for (const line of RIGHT) test(line.trim(), () => assert.equal(rulesFor(inTest(line)), '', line))

  test('the example of each operator and modifier', () => {
    const examples = [...operators, ...modifiers, ...pluginOperators.flatMap((plugin) => plugin.operators)].map(
      ({ example }) => example,
    )
    for (const line of examples) assert.equal(rulesFor(inTest(line)), '', line)
  })
})

for (const [rule, lines] of Object.entries(WRONG)) {
  describe(rule, () => {
    const heads = [
      IMPORT,
      `const { ${NAMES} } = require('expect-grappa/jest')\n`,
      `import { ${NAMES.slice(8)} } from 'expect-grappa'\n`,
    ]
    for (const line of lines) {
      test(`reports ${line}`, () => {
        for (const head of heads) assert.equal(rulesFor(inTest(line, head)), rule, line)
      })
    }
  })
}

test('renamed and whole imports are followed, and other libraries are left alone', () => {
  assert.equal(rulesFor("import { should as must } from 'expect-grappa'\nmust(x).equal"), 'finished-chain')
  assert.equal(rulesFor("import * as grappa from 'expect-grappa'\ngrappa.expect(x).to.equal"), 'finished-chain')
  assert.equal(
    rulesFor(
      "import { expect } from 'chai'\nexpect(x).to.eventually.equal\nshould.equal(1)\nfunction f(the) { the(x) }",
    ),
    '',
  )
})

test('no-chai-chain reports a chain on Vitest’s own expect, imported or global', () => {
  assert.equal(
    rulesFor("import { expect } from 'vitest'\nexpect(['a']).not.to.contain('a', 'zzz')\nexpect(1).toBe(1)"),
    'no-chai-chain',
  )
  assert.equal(
    rulesFor('expect(x).to.be.ok', { settings: { 'expect-grappa': { globalExpect: 'vitest' } } }),
    'no-chai-chain',
  )
})

test('no-chai-chain reports a chain on our expect that lacks `to`', () => {
  const on = (words) => rulesFor(`import { expect } from 'expect-grappa/vitest'\nexpect(x).${words}`)
  for (const words of ["contain('a', 'b')", 'not.equal({})', "not.have.keys('a')"])
    assert.equal(on(words), 'no-chai-chain')
  for (const words of ['toBe(1)', 'not.to.equal(1)', 'matchSnapshot()']) assert.equal(on(words), '')
  assert.equal(rulesFor("import { expect } from 'expect-grappa'\nexpect(x).equal(1)"), '')
})

test('an unknown word gets the right one as a suggestion, or else an answer', () => {
  const about = (words) =>
    lint(`expect(x).to.${words}`).map(({ message, suggestions = [] }) => [
      message,
      ...suggestions.map(({ fix }) => fix.text),
    ])[0]
  assert.deepEqual(about('eqaul(1)'), ['`eqaul` is no word here. Did you mean `equal`?', 'equal'])
  assert.deepEqual(
    [about('be.instanceof(A)')[1], about('every(f)')[1], about('matchObject(a)')[1]],
    ['instanceOf', 'each', 'subset'],
  )
  assert.match(about('be.subsetOf(a)').join('|'), /should\.be\.oneOf[^|]*$/)
})

test('the setting `words` teaches the rules a plugin’s words, and refuses an unknown kind', () => {
  const withWords = (words, line) => rulesFor(line, { settings: { 'expect-grappa': { words } } })
  const words = { happy: 'accessor', firstName: 'matcher', kindly: 'filler', loaded: 'async accessor' }
  assert.equal(withWords(words, 'expect(x).to.kindly.be.happy.and.have.first_name.of("a")'), '')
  assert.deepEqual(
    ['have.firstName', 'be.loaded.and.ok', 'be.kindly'].map((end) => withWords(words, `expect(x).to.${end}`)),
    ['finished-chain', 'awaited-chain', 'finished-chain'],
  )
  assert.equal(withWords(['happy', 'firstName'], 'expect(x).to.be.happy.and.have.firstName("a")'), '')
  assert.equal(withWords({ validURL: 'accessor' }, 'expect(x).to.be.a.valid_url'), '')
  assert.throws(() => withWords({ happy: true }, 'expect(x).to.be.ok'), /the setting `words` takes/)
})

test('the setting `matchers` teaches the rules a set’s words, and refuses what is no set', () => {
  const withSets = (matchers, line) => rulesFor(line, { settings: { 'expect-grappa': { matchers } } })
  assert.equal(
    withSets(dom, "expect(x).to.be.disabled().and.have.text_content('a').and.be.empty.and.have.value(1)"),
    '',
  )
  assert.deepEqual(
    ['be.disabled', 'be.loaded()', 'be.disbaled()'].map((end) =>
      withSets([dom, { async toBeLoaded() {} }], `expect(x).to.${end}`),
    ),
    ['finished-chain', 'awaited-chain', 'known-words'],
  )
  assert.throws(() => withSets('jest-dom', 'expect(x).to.be.ok'), /the setting `matchers` takes/)
  assert.equal(rulesFor("import { expect } from 'expect-grappa/mocha'\nexpect.poll(f).to.be.ok"), 'awaited-chain')
})

test('the setting `modules` names the helper files that pass our names on', () => {
  const rulesIn = (file, source, modules) =>
    new Linter()
      .verify(
        `import { expect, should } from '${source}'\nexpect(x).to.throw\nexpect(x).toBe(1)\nshould(x).eqaul(1)`,
        [{ settings: { 'expect-grappa': { modules } } }, grappa.configs.recommended],
        file,
      )
      .map(({ ruleId }) => ruleId.replace('expect-grappa/', ''))
      .join(' ')
  const modules = ['./test/helpers/index.ts', '@/testing']
  for (const [file, source] of [
    ['test/a.js', './helpers'],
    ['test/deep/a.js', '../helpers/index.js'],
    ['src/a.js', '@/testing'],
    ['a.js', 'expect-grappa/bun'],
    ['a.js', 'expect-grappa/playwright'],
  ])
    assert.equal(rulesIn(file, source, modules), 'finished-chain known-words', source)
  assert.equal(rulesIn('other/a.js', './helpers', modules), '')
  assert.throws(() => rulesIn('a.js', './helpers', './helpers'), /the setting `modules` takes a list/)
})

test('a global expect that may be chai’s names the setting, and Cypress’s is left alone', () => {
  const line = "expect(x).to.have.nested.property('a.b')\nexpect(x).not.to.contain('a', 'a message')"
  const notes = (...args) => lint(...args).map(({ message }) => message.includes('`globalExpect`'))
  assert.deepEqual(
    [notes(line), notes(IMPORT + line), notes(`require('chai')\n${line}`)],
    [[true, true], [false, false], []],
  )
  assert.deepEqual(notes(`cy.visit('/')\n${line}`), [])
  for (const file of ['a.cy.js', 'cypress/e2e/a.js'])
    assert.deepEqual(new Linter().verify(line, [grappa.configs.recommended], file), [])
})

/** It finds an error in each file that it gets. */
const otherProcessor = (files) => ({
  files,
  processor: {
    preprocess: () => [],
    postprocess: () => [{ ruleId: 'other', message: 'found', line: 1, column: 1, severity: 2 }],
  },
})

test('files in other languages keep their processor, and crash no rule, in any order', () => {
  const others = [
    { files: ['**/*.json'], plugins: { json }, language: 'json/json', rules: { 'json/no-empty-keys': 'error' } },
    { files: ['**/*.css'], plugins: { css }, language: 'css/css', rules: { 'css/no-empty-blocks': 'error' } },
    otherProcessor(['**/*.vue', '**/*.md', '**/*.graphql']),
    { files: ['**/*.js'], rules: { 'no-unused-expressions': 'error' } },
  ]
  const files = {
    'a.vue': '<a/>',
    'a.json': '{ "": 1 }',
    'a.js': 'expect(1).to.be.ok',
    'a.css': 'a {}',
    'a.md': '#',
    'a.graphql': '{}',
  }
  const ours = grappa.configs.recommended
  const forAllFiles = { rules: { 'expect-grappa/known-words': 'warn' } }
  for (const configs of [
    [...others, ours, forAllFiles],
    [ours, ...others, forAllFiles],
    [...others, { ...ours }],
  ]) {
    assert.deepEqual(
      Object.entries(files).map(([file, text]) =>
        new Linter()
          .verify(text, configs, file)
          .map(({ ruleId }) => ruleId)
          .join(),
      ),
      ['other', 'json/no-empty-keys', '', 'css/no-empty-blocks', 'other', 'other'],
    )
  }
})

test('in the order of the docs, another processor for scripts keeps its errors', () => {
  const messages = new Linter().verify('', [grappa.configs.recommended, otherProcessor(['**/*.js'])], 'a.js')
  assert.deepEqual(
    messages.map(({ ruleId }) => ruleId),
    ['other'],
  )
})

const BESIDE = {
  jest: [
    { ...jest.configs['flat/recommended'], settings: { jest: { version: 30 } } },
    [
      `import { ${NAMES} } from 'expect-grappa/jest-globals'\n`,
      `const { ${NAMES} } = require('expect-grappa/jest')\n`,
      `import { ${NAMES.slice(8)} } from 'expect-grappa'\n`,
    ],
  ],
  vitest: [vitest.configs.recommended, [IMPORT]],
}

for (const [name, [config, heads]] of Object.entries(BESIDE)) {
  const theirs = [
    ...tseslint.configs.recommended,
    config,
    { rules: { '@typescript-eslint/no-unused-vars': 'off', '@typescript-eslint/no-require-imports': 'off' } },
  ]

  describe(`after ${name}’s rules, right code is clean`, () => {
    for (const line of RIGHT.slice(0, -1)) {
      test(line.trim(), () => {
        for (const head of heads) assert.equal(rulesFor(inTest(line, head), ...theirs), '', line)
      })
    }

    test('a condition and an assertion outside a test’s callback', () => {
      for (const head of heads) {
        assert.equal(
          rulesFor(
            `${head}const big = expect.to.be.above(9)\nfunction check() { should(1).be.ok }\ntest('a', check)`,
            ...theirs,
          ),
          '',
        )
      }
    })
  })

  describe(`what ${name}’s rules caught is still caught`, () => {
    const mistakes = {
      'valid-expect': [
        'expect(1)',
        'expect(p).resolves.toBe(1)',
        'expect().toBe(1)',
        'expect(1).nto.toBe(1)',
        'expect(() => { expect(1) }).to.throw()',
      ],
      'expect-expect': ['run()', 'use(should.be.ok)'],
      'no-conditional-expect': ['if (x) expect(1).toBe(1)'],
      'no-interpolation-in-snapshots': ['expect(1).toMatchInlineSnapshot(`${x}`)'],
    }
    for (const [rule, lines] of Object.entries(mistakes)) {
      for (const line of lines) {
        test(`${rule} reports ${line}`, () => {
          for (const head of heads) assert.equal(rulesFor(inTest(line, head), ...theirs), `${name}/${rule}`, line)
        })
      }
    }

    test('no-unused-expressions and valid-expect report expect(1).toBe', () => {
      for (const head of heads) {
        assert.equal(
          rulesFor(inTest('expect(1).toBe', head), ...theirs),
          `@typescript-eslint/no-unused-expressions ${name}/valid-expect`,
        )
      }
    })
  })
}

test('the page has each rule, with a line that it reports', () => {
  const rows = tableUnder('Rules', 'docs/lint.md').map(([rule, , example]) =>
    [rule, example].map((cell) => cell.slice(1, -1)),
  )
  assert.deepEqual(
    rows.map(([rule]) => rule),
    Object.keys(grappa.rules).filter((rule) => rule !== 'cooperate'),
  )
  for (const [rule, example] of rows)
    assert.equal(
      rulesFor(inTest(example, rule === 'no-chai-chain' ? "import { expect } from 'vitest'\n" : IMPORT)),
      rule,
    )
})
