// Sends written and generated classes through the builds that people test with, and compares their instances.
import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import babel from '@babel/core'
import swc from '@swc/core'
import esbuild from 'esbuild'
import fc from 'fast-check'
import { createInstrumenter } from 'istanbul-lib-instrument'
import { minify_sync as minify } from 'terser'
import ts from 'typescript'
import { classFrom, outcomeOf } from '../support/class-checks.js'
import { OPEN_CLASSES, SHOWN, UNSHOWN } from '../support/class-samples.js'

const byTsc = (target) => (source) =>
  ts.transpileModule(source, { compilerOptions: { target, downlevelIteration: true } }).outputText
const byBabel =
  (targets, loose = false) =>
  (source) =>
    babel.transformSync(source, { sourceType: 'script', presets: [['@babel/preset-env', { targets, loose }]] }).code
const bySwc = (target) => (source) => swc.transformSync(source, { isModule: false, jsc: { target } }).code
const byEsbuild =
  (target, minify = false) =>
  (source) =>
    esbuild.transformSync(source, { target, minify }).code
const byTerser = (source) => minify(`var Sample = (function () { ${source}; return Sample })()`).code
const counted = (source) => createInstrumenter({ esModules: false }).instrumentSync(source, `${++files}.js`)
const inTurn =
  (...steps) =>
  (source) =>
    steps.reduce((code, step) => step(code), source)
let files = 0

const COMPILERS = {
  native: (source) => source,
  'tsc for ES2020': byTsc('es2020'),
  'tsc for ES2022': byTsc('es2022'),
  'Babel for ES2020': byBabel('chrome 80'),
  'Babel for this Node': byBabel({ node: 'current' }),
  'swc for ES2020': bySwc('es2020'),
  'swc for ES2022': bySwc('es2022'),
  'esbuild for ES2020': byEsbuild('es2020'),
  'esbuild for ES2022': byEsbuild('es2022'),
}
/** Jest instruments before Babel has compiled, and after any other compiler. */
const UNDERSTOOD = Object.entries(COMPILERS).flatMap(([name, compile]) => [
  [name, compile],
  [`${name}, then istanbul`, inTurn(compile, counted)],
  ...(name.startsWith('Babel') ? [[`istanbul, then ${name}`, inTurn(counted, compile)]] : []),
])
const OTHERS = Object.entries({
  'tsc for ES2015': byTsc('es2015'),
  'tsc for ES5': byTsc('es5'),
  'Babel for ES5': byBabel('ie 11'),
  'Babel in loose mode': byBabel('ie 11', true),
  'swc for ES5': bySwc('es5'),
  'minified by esbuild': byEsbuild('es2022', true),
  'minified by esbuild for ES2020': byEsbuild('es2020', true),
  'tsc for ES2020, then terser': inTurn(byTsc('es2020'), byTerser),
  'Babel for ES5, then terser': inTurn(byBabel('ie 11'), byTerser),
  'swc for ES2020, then terser': inTurn(bySwc('es2020'), byTerser),
})

const COMPARED = { isTrusted: true, isCaught: true }

/** The samples that `isWrong` rejects, or for which `outcomeOf` throws, with the reason. */
function faultsIn(samples, build, isWrong) {
  return Object.entries(samples).flatMap(([name, source]) => {
    try {
      const outcome = outcomeOf(classFrom(build(source)))
      return isWrong(outcome, name) ? [`${name}: ${JSON.stringify(outcome)}`] : []
    } catch (error) {
      return [`${name}: ${error.message.split('\n')[0]}`]
    }
  })
}

describe('written classes', () => {
  for (const [name, build] of UNDERSTOOD) {
    test(name, () => {
      const isNotCompared = ({ isTrusted, isCaught }) => !isTrusted || !isCaught
      const faults = [
        faultsIn(SHOWN, build, isNotCompared),
        faultsIn(OPEN_CLASSES, build, isNotCompared),
        faultsIn(UNSHOWN, build, () => false),
      ]
      assert.deepEqual(faults, [[], [], []])
    })
  }
  for (const [name, build] of OTHERS) {
    test(name, () => {
      const isMissed = ({ isCaught }) => !isCaught
      const faults = [
        faultsIn(SHOWN, build, isMissed),
        faultsIn(OPEN_CLASSES, build, isMissed),
        faultsIn(UNSHOWN, build, () => false),
      ]
      assert.deepEqual(faults, [[], [], []])
    })
  }
})

/** Ways for a member to use a field that holds a list. `isShown` says that the member shows the list, and changes nothing. */
const USES = [
  { isShown: true, code: (field, name) => `get ${name}() { return ${field} }` },
  { isShown: true, code: (field, name) => `get ${name}() { return [...${field}] }` },
  {
    isShown: true,
    code: (field, name) => `get ${name}() { const rows = ${field}; return rows.map((row) => row * 2) }`,
  },
  {
    isShown: true,
    code: (field, name) => `#${name}Of() { return ${field} } get ${name}() { return this.#${name}Of() }`,
  },
  {
    isShown: true,
    code: (field, name) => `#${name}Text; get ${name}() { return (this.#${name}Text ??= ${field}.join()) }`,
  },
  { code: () => '' },
  { code: (field, name) => `${name}() { return ${field} }` },
  { code: (field, name) => `get ${name}() { /* ${field} */ return '${field}' }` },
  { code: (field, name) => `get ${name}() { return ${field}.pop() }` },
  { code: (field, name) => `get ${name}() { const rows = ${field}; ${field} = []; return rows }` },
  { code: (field, name) => `get ${name}() { return ${field}[0]++ }` },
  { code: (field, name) => `#${name}Of() { return ${field}.splice(0) } get ${name}() { return this.#${name}Of() }` },
]

const field = fc.record({
  use: fc.constantFrom(...USES),
  name: fc.constantFrom('rows', 'größe', '$', '_x'),
  comment: fc.constantFrom('', '/** #other; */', '// this.#rows.shift()\n'),
})
const level = fc.uniqueArray(field, { minLength: 1, maxLength: 3, selector: ({ name }) => name })

/** A class and its ancestors, with these fields. Only the field at `varying` holds the instance's number. */
function sourceOf(levels, varying) {
  const fields = levels.flat()
  return levels
    .map((own, depth) => {
      const at = (one) => fields.indexOf(one)
      const members = own.map(
        (one) => `${one.comment} #${one.name}; ${one.use.code(`this.#${one.name}`, `m${at(one)}`)}`,
      )
      const setUp = own.map((one) => `this.#${one.name} = [${at(one) === varying % fields.length ? 'n' : 0}]`)
      return `class ${depth === levels.length - 1 ? 'Sample' : 'Base'} ${depth ? 'extends Base' : ''} {
      ${members.join('\n')}
      constructor(n) { ${depth ? 'super(n);' : ''} ${setUp.join('; ')} }
      state() { return [${depth ? 'super.state(),' : ''} ${own.map(({ name }) => `this.#${name}`)}] }
    }`
    })
    .join('\n')
}

describe('generated classes', () => {
  for (const [at, [name, build]] of [...UNDERSTOOD, ...OTHERS].entries()) {
    test(name, () => {
      const property = fc.property(fc.array(level, { minLength: 1, maxLength: 2 }), fc.nat(5), (levels, varying) => {
        const outcome = outcomeOf(classFrom(build(sourceOf(levels, varying))))
        if (!levels.flat().every(({ use }) => use.isShown)) return
        if (at < UNDERSTOOD.length) assert.deepEqual(outcome, COMPARED)
        else assert.ok(outcome.isCaught)
      })
      fc.assert(property, { seed: at, numRuns: 40 })
    })
  }
})
