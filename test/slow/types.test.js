// The types of the built package, as an editor sees them. The consumer projects compile the hand-written type tests.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import ts from 'typescript'
import * as grammar from '../../src/engine/grammar/word-lists.ts'
import { modifiers, operators } from '../../src/tools/generate/definitions.ts'
import { pluginOperators } from '../../src/tools/generate/plugin-definitions.ts'
import { spellings } from '../../src/base/word-forms.ts'
import { TYPE_TESTS } from '../../src/engine/values/type-names.ts'
import { examplesOf, PAGES } from '../support/markdown.js'
import { ROOT } from '../support/processes.js'

const typeNames = Object.keys(TYPE_TESTS)
const FILE = join(ROOT, 'test/in-editor.ts')
const PRELUDE = `
import { should } from 'expect-grappa'
import { expect } from 'expect-grappa/vitest'
import { vi } from 'vitest'
import { z } from 'zod'
declare const subject: unknown
const [save, notify] = [vi.fn(), vi.fn()]
`
const MODES = { 'by default': PRELUDE, 'with strict types': `import 'expect-grappa/strict-types'${PRELUDE}` }
const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  skipLibCheck: true,
  types: ['node'],
}

let [text, version] = ['', 0]
const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => OPTIONS,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => String(file === FILE ? version : 0),
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === FILE ? text : (ts.sys.readFile(file) ?? '')),
})

function errorsIn(code, prelude = PRELUDE) {
  ;[text, version] = [prelude + code, version + 1]
  const errors = [...editor.getSyntacticDiagnostics(FILE), ...editor.getSemanticDiagnostics(FILE)]
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
}

const LEADERS = { raise: 'throw()', change: 'change(() => 1)' }
const phrasesOf = (operator) =>
  [...operator.words, ...operator.negatedWords, ...operator.aliases.map((alias) => `${operator.words.at(-1)}.${alias}`)]
    .flatMap(spellings)
    .map(
      (words) => `expect(subject).to.${operator.role?.follows ? `${LEADERS[operator.role.follows[0]]}.` : ''}${words}`,
    )

test('every word, alias, type name and flat name is typed', () => {
  const lines = [
    ...operators
      .flatMap(phrasesOf)
      .map((phrase) => `void (${phrase} satisfies (...args: never) => unknown)`)
      .filter((line) => !/\.error\b/.test(line)),
    ...[...grammar.FILLERS, ...grammar.NEGATIONS].flatMap(spellings).map((word) => `should(subject).${word}.equal(1)`),
    ...modifiers.flatMap(({ word }) => spellings(word)).map((word) => `should(subject).${word}`),
    ...grammar.OPENERS.flatMap(spellings).map((opener) => `expect(subject).${opener}.equal(1)`),
    ...typeNames.map((name) => `should(subject).be.a('${name}', '${name.toUpperCase()}')`),
    ...operators
      .flatMap(({ flat }) => flat)
      .map(
        (name) =>
          `void [expect.${name}, expect.not.${name}, expect(subject).${name}, expect(subject).${spellings(name)[1]}]`,
      ),
  ]
  assert.deepEqual(errorsIn(lines.join('\n')), [])
})

test('every doc comment’s example compiles, with strict types too', () => {
  const examples = [...operators, ...modifiers].map(({ example }) => `{\n${example}\n}`).join('\n')
  for (const prelude of Object.values(MODES)) assert.deepEqual(errorsIn(examples, prelude), [])
})

test('hovering any word shows its doc comment and an example', () => {
  const hovered = operators
    .filter(({ role }) => !role?.follows)
    .flatMap((operator) =>
      [...phrasesOf(operator), ...operator.flat.map((name) => `expect(subject).${name}`)].map((phrase) => ({
        phrase,
        operator,
      })),
    )
  errorsIn(hovered.map(({ phrase }) => `${phrase}\n`).join(''))
  let position = PRELUDE.length
  for (const { phrase, operator } of hovered) {
    position += phrase.length + 1
    const { documentation, tags = [] } = editor.getQuickInfoAtPosition(FILE, position - 2)
    const summary = ts.displayPartsToString(documentation)
    // `contain.value` is an alias and a phrase at once.
    assert.ok(summary.includes(operator.summary) || /(contain|include)s?\.value$/.test(phrase), `${phrase}: ${summary}`)
    assert.ok(
      tags.some(({ name }) => name === 'example'),
      phrase,
    )
  }
})

test('compile errors are short, and name the cause', () => {
  assert.deepEqual(
    errorsIn(
      `expect(3).to.have.length\nexpect(3).to.eqaul(3)\nexpect(3).to.be.above('a')\nexpect(['a']).to.contain(1)`,
    ),
    [
      `Property 'length' does not exist on type 'Chain<number, number, "now">'.`,
      `Property 'eqaul' does not exist on type 'Chain<number, number, "now">'. Did you mean 'equal'?`,
      `Argument of type 'string' is not assignable to parameter of type 'number | bigint'.`,
      `Argument of type 'number' is not assignable to parameter of type 'string | AsymmetricMatcher'.`,
    ],
  )
})

test('the compiler says what to write for another library’s word, which the editor does not offer', () => {
  const errors = errorsIn(`declare const done: Promise<number>
    expect(done).to.be.rejectedWith(TypeError)
    expect(done).to.eventually.equal(1)
    expect(done).to.be.rejected
    expect('a').to.be.a.string
    expect(done).to.be.rejectedWithout(TypeError)`)
  assert.match(
    errors[0],
    /NotOurWord<"For rejectedWith\(TypeError\), write await expect\(promise\)\.rejects\.to\.throw/,
  )
  assert.match(errors[1], /NotOurWord<"For eventually\.equal\(1\), write await expect\(promise\)\.resolves/)
  assert.deepEqual(errors.slice(2), [
    `Property 'rejected' does not exist on type 'AfterBe<Promise<number>, Promise<number>, "now">'.`,
    `Property 'string' does not exist on type 'AfterA<string, string, "now">'.`,
    `Property 'rejectedWithout' does not exist on type 'AfterBe<Promise<number>, Promise<number>, "now">'.`,
  ])
  errorsIn('expect(subject).to.be.')
  const offered = editor.getCompletionsAtPosition(FILE, text.length).entries.map(({ name }) => name)
  assert.deepEqual([offered.includes('above'), offered.includes('rejectedWith')], [true, false])
})

const USER = `interface User { id: number; name: string; tags: string[]; home: { city: string } }\ndeclare const user: User\n`

test('a mismatch of objects is told by its field', () => {
  const errors = errorsIn(
    `${USER}expect(user).to.equal({ id: 1, name: 'a', tags: [] })\nexpect(user).to.have.subset({ nmae: 'a' })`,
  )
  assert.deepEqual(
    errors.map((error) => /'home' is missing|'nmae' does not exist/.test(error) && error.length < 400),
    [true, true],
    errors.join('\n'),
  )
})

/** What the editor offers before the last quote in `code`. */
function offersIn(code, prelude) {
  errorsIn(code, prelude)
  const { entries = [] } = editor.getCompletionsAtPosition(FILE, text.lastIndexOf("'")) ?? {}
  return entries.flatMap(({ name }) => name || []).sort()
}

const PET = `declare const pet: 'cat' | 'dog'\nexpect(pet).to.equal(String(1))\n`

for (const [mode, prelude] of Object.entries(MODES)) {
  for (const [words, name] of Object.entries({
    'have.key': 'tags',
    'have.property': 'tags',
    'have.path': 'home.city',
    excluding: 'home.city',
  })) {
    test(`${mode}, the editor offers the subject’s ${name} in ${words}`, () => {
      for (const typed of ['', name.slice(0, -2)])
        assert.ok(offersIn(`${USER}expect(user).to.${words}('${typed}')`, prelude).includes(name), typed)
    })
  }

  for (const line of [
    "expect(pet).to.equal('')",
    "expect([pet]).to.contain('')",
    "expect({ pet }).to.equal({ pet: '' })",
  ]) {
    test(`${mode}, the editor offers the members of a union of literals in ${line}`, () =>
      assert.deepEqual(offersIn(PET + line, prelude), ['cat', 'dog']))
  }
}

for (const line of [
  "expect(pet).not.to.equal('')",
  "expect(pet).to.be.oneOf([''])",
  "expect({ pet }).to.have.property('pet', '')",
  "expect({ pet }).to.have.subset({ pet: '' })",
  "expect(pet).toBeEqualTo('')",
  "expect(vi.fn<(options: { pet: typeof pet }) => void>()).to.have.been.calledWith({ pet: '' })",
]) {
  test(`with strict types, the editor offers the literals in ${line}`, () =>
    assert.deepEqual(offersIn(PET + line, MODES['with strict types']), ['cat', 'dog']))
}

test('a spy has the words of a mock, though its type cannot be called', () => {
  const code = `
    declare const spies: [import('vitest').MockInstance<() => number>, import('jest-mock').SpiedFunction<() => number>]
    expect(spies[0]).to.have.been.calledOnceWith(1).and.have.returned(1).and.have.been.calledBefore(spies[1])
    expect(spies[1]).to.have.been.called.and.have.been.nthCalledWith(1, 'a').and.have.been.calledAfter(spies[0])
    // @ts-expect-error
    expect({ mock: 1 }).to.have.been.called`
  assert.deepEqual(errorsIn(code), [])
})

test('a set’s own interface gives its words their types', () => {
  const code = `
    import type { TestingLibraryMatchers } from '@testing-library/jest-dom/matchers'
    import type { MatcherWords } from 'expect-grappa'
    import 'jest-extended'
    interface Own<R> { toHaveURL(url: string): R; toBeHTMLPage(): R; toBeLoaded(): Promise<R> }
    const mine = { toBeLate: (time: number, by: number) => ({ pass: time > by }) }
    declare module 'expect-grappa' {
      interface Plugins extends MatcherWords<TestingLibraryMatchers<unknown, void>, Element> {}
      interface Plugins extends MatcherWords<CustomMatchers<void>>, MatcherWords<Own<void>>, MatcherWords<typeof mine> {}
    }
    declare const button: HTMLButtonElement | null
    expect(button).to.be.disabled().and.have.textContent('Save', { normalizeWhitespace: true }).and.not.have.class('a', /b/)
    expect(button).to.have.attribute('type', 'submit').and.have.value().and.be.in_the_document()
    expect([button]).to.have.each(should.be.required())
    expect({ a: 1 }).to.have.attribute('a', 1).that.is.odd.and.be.within(1, 2)
    expect([1]).to.be.an.arrayOfSize(1).and.includeAllMembers([1]).and.be.empty.and.have.url('a').and.be.htmlPage()
    expect({ a: 1 }).to.containEntry(['a', 1]).and.containValue(1).and.satisfyAll((n: number) => n > 0).and.be.late(2)
    const later: PromiseLike<void> = expect(1).to.be.loaded()
    // @ts-expect-error
    expect(1).to.be.disabled()
    // @ts-expect-error
    expect(button).to.have.textContent(1)
    // @ts-expect-error
    expect(button).to.be.disabled.and
    // @ts-expect-error
    expect([1]).to.be.an.arrayOfSize('1')
    // @ts-expect-error
    expect([1]).to.be.anythingElse()`
  assert.deepEqual(errorsIn(code), [])
})

test('a plugin outranks a later word, shares one for its own subjects, and may wait', () => {
  const code = `
    declare module 'expect-grappa' {
      interface Plugins {
        json: { args: [depth: number] }
        excluding: { yields: number }
        dateLength: { word: 'length'; subject: Date; args: [unit: 's']; yields: string }
        loaded: { async: true; yields: string }
      }
    }
    expect('a').to.be.json(1).and.excluding.that.is.above(1)
    // @ts-expect-error
    expect('a').to.be.json.that
    expect(new Date()).to.have.length('s').that.startsWith('a')
    // @ts-expect-error
    expect([1]).to.have.length('s')
    const text: Promise<string> = expect(1).to.be.loaded.that.startsWith('a').subject`
  assert.deepEqual(errorsIn(code), [])
})

for (const { name, operators: words } of pluginOperators) {
  test(`every word, alias and example of ${name} is typed`, () => {
    const lines = [...words.flatMap(phrasesOf), ...words.map(({ example }) => `{\n${example}\n}`)]
    assert.deepEqual(errorsIn(lines.join('\n'), `import 'expect-grappa/${name}'${PRELUDE}`), [])
  })
}

for (const page of PAGES) {
  for (const { imports, code, output, line } of examplesOf(page).filter(
    ({ language, mark }) => language === 'ts' && mark === '',
  )) {
    test(`${page}:${line} has only the errors that it shows`, () =>
      assert.deepEqual(errorsIn(code, imports), output?.split('\n') ?? []))
  }
}
