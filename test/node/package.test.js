import assert from 'node:assert/strict'
import { cpSync, mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { after, test } from 'node:test'
import { generatedPages } from '../../src/tools/generate/reference.ts'
import { PAGES } from '../support/markdown.js'
import { pack } from '../support/packages.js'
import { ROOT, run, succeed } from '../support/processes.js'

const folder = mkdtempSync(join(tmpdir(), 'expect-grappa-'))
// Without scripts, since a rebuild would take dist from under the other tests.
const tarball = pack(ROOT, folder, '--ignore-scripts')
succeed('tar', ['xf', tarball, '-C', folder])
after(() => rmSync(folder, { recursive: true }))

/** The packages that a file in dist imports, itself or through other files there. */
function packagesBehind(file, seen = new Set()) {
  if (seen.has(file)) return []
  seen.add(file)
  const code = readFileSync(`dist/${file}`, 'utf8').replace(/\/\*\*[^]*?\*\//g, '')
  const mentions = code.matchAll(
    /(?:^(?:import|export|\}).*\bfrom |^import |\bimport\(|^declare module |reference types=)['"]([^'"]+)['"]/gm,
  )
  const local = (name) => (file.includes('.d.') ? name.slice(2).replace('.cjs', '.d.cts') : name.slice(2))
  return [
    ...new Set(
      [...mentions].flatMap(([, name]) => (name.startsWith('.') ? packagesBehind(local(name), seen) : [name])),
    ),
  ].sort()
}

test('publint is clean', () => assert.match(succeed('npx', ['publint', '--strict', tarball]).output, /All good/))

test('are-the-types-wrong is clean', () => assert.match(succeed('npx', ['attw', tarball]).output, /No problems found/))

for (const [entry, inCode, inTypes] of [
  ['index', [], []],
  ['matchers', [], []],
  ['inspect', [], []],
  ['vitest', ['vitest'], ['vitest']],
  ['jest', [], ['jest']],
  ['strict', [], []],
  ['strict-types', [], []],
  ['mocha', [], []],
  ['node-test', ['node:fs', 'node:path', 'node:test', 'node:worker_threads'], []],
  ['bun', ['bun:test'], ['bun:test']],
  ['playwright', ['@playwright/test'], ['@playwright/test']],
  ['eslint', ['node:path'], ['eslint']],
  ['fs', ['node:buffer', 'node:fs', 'node:path', 'node:url'], ['expect-grappa']],
  ['http', ['@exodus/schemasafe'], ['expect-grappa']],
  ['jest-globals', ['@jest/globals'], ['@jest/globals', 'expect']],
]) {
  test(`${entry} loads and mentions only the packages that it needs`, () => {
    assert.deepEqual([packagesBehind(`${entry}.js`), packagesBehind(`${entry}.d.ts`)], [inCode, inTypes])
  })
}

test('the operators are in the engine alone', () => {
  const hasThem = (file) => readFileSync(`dist/${file}`, 'utf8').includes('// src/engine/operators/built-in/')
  assert.deepEqual(readdirSync('dist').filter(hasThem), ['engine.cjs', 'engine.js'])
})

test('the command starts without Babel or the engine', () => {
  const read = (file) => readFileSync(`dist/${file}`, 'utf8')
  const files = new Set(['cli.js'])
  for (const file of files)
    for (const [, next] of read(file).matchAll(/^(?:import|import .* from|} from) "\.\/(.*)";$/gm)) files.add(next)
  assert.ok(files.size > 1)
  assert.deepEqual(
    [...files].filter((file) => !file.startsWith('cli') || read(file).includes('node_modules/@babel/')),
    [],
  )
})

test('a bundle has the licence of each package that is in it', () => {
  const read = (file) => readFileSync(join(folder, 'package/dist', file), 'utf8')
  const bundled = readdirSync('dist').flatMap((file) =>
    [...read(file).matchAll(/^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)/gm)].map(([, name]) => [file, name]),
  )
  assert.ok(bundled.some(([file, name]) => file.startsWith('cli-') && name === '@babel/parser'))
  for (const [file, name] of bundled)
    assert.match(read(`${file}.LICENSE.txt`), new RegExp(`^${name} [\\d.]+\n\n[^]*?Permission is hereby`, 'm'))
})

test('each entry is found by a tool that does not read `exports`', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  // Node reads no `exports` for a path.
  const { resolve } = createRequire(join(folder, 'a.js'))
  for (const [entry, target] of Object.entries(exports))
    assert.equal(
      resolve(`./package/${entry}`),
      realpathSync(join(folder, 'package', target.require?.default ?? target)),
    )
})

test('the root and matchers export these names and no others', async () => {
  const root =
    'accessor configure expect fromMatchers given matcher matchers msg predicate should softly the use valueType withChains'
  assert.equal(Object.keys(await import('expect-grappa')).join(' '), root)
  assert.deepEqual(Object.keys(await import('expect-grappa/matchers')), ['matchers'])
})

const AS_JEST = `
  const hook = () => {}
  Object.assign(globalThis, { expect: require('expect').expect, afterEach: hook, afterAll: hook })`
const evaluate = (script, ...flags) =>
  succeed(process.execPath, [...flags, '--input-type=commonjs', '--eval', script]).output

/** The engine's source files that are compiled from the set-up on, until `code` has run. */
function modulesCompiledFor(code) {
  const script = `${AS_JEST}
    const [compiled, realEval] = [[], eval]
    globalThis.eval = (text) => (compiled.push(/^\\[\\/\\/ (.*)/.exec(text)[1]), realEval(text))
    require('expect-grappa/jest')
    ${code}
    console.log(JSON.stringify(compiled))`
  return JSON.parse(evaluate(script))
}

test('a test file that does not use us compiles only the list of the engine’s members', () => {
  assert.deepEqual(modulesCompiledFor('expect(1).toBe(1); try { expect([1]).toEqual([2]) } catch {}'), [
    'src/engine/engine.ts',
    'src/engine/members.ts',
  ])
})

test('passing assertions compile nothing that only a failure, strict mode or another operator needs', () => {
  const compiled = modulesCompiledFor(`
    expect([1, 2, 3]).to.have.length.of(3).and.contain(2).and.not.contain(4)
    expect({ id: 1, tags: ['a'] }).to.equal({ id: 1, tags: ['a'] }).and.have.key('id').that.is.above(0)
    expect({ id: 1 }).to.have.property('id', 1)
    expect('abc').to.be.a('string').and.startWith('a').and.match(/b/)
    expect(() => JSON.parse('{')).to.throw(SyntaxError)
    expect(true).toBeTrue()`)
  const unneeded = /\/(report|failure|suggestions|other-words|predicates|doubts|code|acorn)\/|built-in\/(dates|schema)/
  assert.ok(compiled.includes('src/engine/operators/built-in/length.ts'))
  assert.deepEqual(
    compiled.filter((path) => unneeded.test(path)),
    [],
  )
})

test('the first chain and the first failure read no file, and work without eval', () => {
  const script = `${AS_JEST}
    require('expect-grappa/jest')
    require('mock-fs')({})
    globalThis.eval = () => { throw new Error('eval is mocked') }
    class Id { #id; constructor(id) { this.#id = id } get id() { return this.#id } }
    expect(1).to.be.odd
    try { expect(new Id(1)).to.equal(new Id(2)) } catch (error) { console.log(error.message) }`
  assert.match(evaluate(script), /id is 1, not 2/)
  assert.match(evaluate(script, '--disallow-code-generation-from-strings'), /id is 1, not 2/)
})

test('an engine whose file has been patched is imported, as its first line no longer fits', () => {
  const copy = join(folder, 'patched')
  cpSync('dist', copy, { recursive: true })
  for (const file of ['engine.js', 'engine.cjs'].map((name) => join(copy, name)))
    writeFileSync(file, readFileSync(file, 'utf8').replace('"use strict";', '"use strict"; /* patched */'))
  const script = `${AS_JEST}
    require(${JSON.stringify(join(copy, 'jest.cjs'))})
    try { expect(1).to.be.even } catch (error) { console.log(error.message) }`
  assert.match(evaluate(script), /^expected 1 to be even/)
})

test('after a runner’s entry, requiring the root does not parse the engine again', () => {
  const script = `${AS_JEST}
    require('expect-grappa/jest')
    require('expect-grappa').should(1).equal(1)
    console.log(Object.keys(require.cache).some((path) => path.endsWith('engine.cjs')))`
  assert.equal(evaluate(script), 'false\n')
})

test('a spy on a static method of a built-in sees none of our calls, and its mock changes no verdict', () => {
  const script = `${AS_JEST}
    const { expect: ours } = require('expect-grappa/jest')
    const spied = [[Object, 'values'], [Object, 'keys'], [Object, 'entries'], [Object, 'create'], [Array, 'isArray'], [JSON, 'stringify']]
    const originals = spied.map(([owner, name]) => owner[name])
    class Id { #id; constructor(id) { this.#id = id } get id() { return this.#id } }
    const [first, second] = [ours([1]), ours(new Id(1))]
    let calls = 0
    for (const [owner, name] of spied) owner[name] = () => (calls++, [])
    first.to.contain(1).and.not.be.empty
    second.to.equal(new Id(1)).and.not.equal(new Id(2))
    spied.forEach(([owner, name], at) => (owner[name] = originals[at]))
    ours([1]).to.have.length(1)
    console.log(calls)`
  assert.equal(evaluate(script), '0\n')
})

test('a spy that was on when an operator was first used is not kept', () => {
  const script = `${AS_JEST}
    require('expect-grappa/jest')
    const { isFrozen } = Object
    Object.isFrozen = () => false
    expect({}).not.to.be.frozen
    Object.isFrozen = isFrozen
    expect(Object.freeze({})).to.be.frozen
    console.log('done')`
  assert.equal(evaluate(script), 'done\n')
})

test('the engine of an earlier release’s runner entry is used, though it has not been compiled yet', () => {
  const script = `
    require('expect-grappa/strict')
    const state = globalThis[Symbol.for('expect-grappa.state')]
    state.compileEngine = () => (state.offeredEngine = { msg: (text) => 'earlier ' + text })
    console.log(require('expect-grappa').msg('engine'))`
  assert.equal(evaluate(script), 'earlier engine\n')
})

test('a copy with another version of the state is refused', () => {
  const script = `globalThis[Symbol.for('expect-grappa.state')] = { version: 99, home: 'other.js' }; require('expect-grappa')`
  const { status, output } = run(process.execPath, ['--input-type=commonjs', '--eval', script])
  assert.deepEqual([status, /Error: Two versions of expect-grappa .* other\.js/.test(output)], [1, true])
})

test('a copy that takes the shared fields for granted finds them, though our engine has not been loaded', () => {
  const script = `
    require('expect-grappa/strict')
    const state = globalThis[Symbol.for('expect-grappa.state')]
    console.log(state.version, Object.keys(state).filter((name) => typeof state[name] === 'object').sort().join(' '))`
  assert.equal(
    succeed(process.execPath, ['--input-type=commonjs', '--eval', script]).output,
    '2 awaitedChains criteria errors givenNames matchers messages nodes plugins recipes settings tally testers ' +
      'thrownMisuses timers unwrapped userTypes valueTypes\n',
  )
})

test('a copy of an earlier release finds our engine in its slots, and cannot replace it', () => {
  const script = `
    const { expect } = require('expect-grappa/mocha')
    const installation = globalThis[Symbol.for('expect-grappa.slots.v1')].get('installation')
    installation.engine = {}
    const { addPlugins, defineEitherForm } = installation.engine
    addPlugins([defineEitherForm('accessor', 'happy', (mood) => mood === 'happy')])
    expect('happy').to.be.happy
    expect('sad').not.to.be.happy
    console.log('done')`
  assert.equal(succeed(process.execPath, ['--input-type=commonjs', '--eval', script]).output, 'done\n')
})

test('the words that another copy of the package added before we were loaded count', () => {
  const script = `
    const happy = { words: ['happy'], arity: 0, [Symbol.for('expect-grappa.operator')]: 'accessor', check: (mood) => ({ pass: mood === 'happy' }) }
    globalThis[Symbol.for('expect-grappa.slots.v1')] = new Map([['plugins', { added: [happy], revision: 1 }]])
    require('expect-grappa').expect('happy').to.be.happy.and.not.be.empty
    console.log('done')`
  assert.equal(succeed(process.execPath, ['--input-type=commonjs', '--eval', script]).output, 'done\n')
})

test('no flat name is one of Vitest’s', async () => {
  const [{ matchers }, { expect }] = await Promise.all([import('expect-grappa'), import('vitest')])
  assert.deepEqual(
    Object.keys(matchers)
      .concat('toBe')
      .filter((name) => name in expect(0)),
    ['toBe'],
  )
})

test('the generated pages are not stale: run `npm run docs`', () => {
  for (const [page, text] of Object.entries(generatedPages())) assert.equal(readFileSync(page, 'utf8'), text)
})

test('links between the pages lead somewhere, in the tarball', () => {
  for (const page of PAGES.map((path) => join(folder, 'package', path))) {
    for (const [, file, anchor] of readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const headings = readFileSync(file ? join(dirname(page), file) : page, 'utf8').match(/^#+ .*/gm) ?? []
      const anchors = headings.map((heading) =>
        heading
          .replace(/^#+ |[^\w\s-]/g, '')
          .toLowerCase()
          .replaceAll(' ', '-'),
      )
      assert.ok(!anchor || anchors.includes(anchor), `${page} links to ${file}#${anchor}`)
    }
  }
})
