// The built command, on files in temporary folders. rewrites.test.js checks what the rewritten assertions mean.
import assert from 'node:assert/strict'
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { after, describe, test } from 'node:test'
import { assertIncludes } from '../support/failures.js'
import { codeBlocksOf } from '../support/markdown.js'
import { ROOT, run, succeed } from '../support/processes.js'

const home = mkdtempSync(join(tmpdir(), 'expect-grappa-'))
after(() => rmSync(home, { recursive: true }))

const manifest = (...names) => JSON.stringify({ devDependencies: Object.fromEntries(names.map((name) => [name, '*'])) })

function project(files) {
  const cwd = mkdtempSync(join(home, 'project-'))
  for (const [path, content] of Object.entries({ 'package.json': manifest('mocha', 'chai'), ...files })) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true })
    writeFileSync(join(cwd, path), content)
  }
  return {
    cwd,
    read: (path) => readFileSync(join(cwd, path), 'utf8'),
    migrate: (...args) => run(process.execPath, [join(ROOT, 'dist/cli.js'), 'migrate', ...args], { cwd }),
  }
}

const CHAI = "import { expect } from 'chai'\n"
const OURS = "import { expect } from 'expect-grappa/mocha'\n"

/** Each file's text before and after. With one text, it must not change. */
const ON_MOCHA = {
  'renamed.js': [
    "import { assert, expect as want } from 'chai';\nwant(a).to.eql([1]);\nuse(assert);\n",
    "import { assert } from 'chai';\nimport { expect } from 'expect-grappa/mocha';\nexpect(a).to.eql([1]);\nuse(assert);\n",
  ],
  'default.js': [
    "import chai, { expect } from 'chai'\nexpect(a).to.be.true\nuse(chai.util)\n",
    `import chai from 'chai'\n${OURS}expect(a).to.be.true\nuse(chai.util)\n`,
  ],
  'namespace.mjs': [
    "import * as chai from 'chai'\nconst { expect } = chai\nexpect(a).to.equal(b)\nchai.expect(a).to.exist\n",
    `${OURS}expect(a).to.strictly.equal(b)\nexpect(a).to.exist\n`,
  ],
  'var.cjs': [
    '"use strict";\nvar fs = require("fs"),\n    chai = require("chai"),\n    expect = chai.expect;\n\nexpect(a).to.be.a("string", "why");\nexpect(a).to.have.string("b");\n',
    '"use strict";\nvar fs = require("fs"),\n    expect = require("expect-grappa/mocha").expect,\n    msg = require("expect-grappa/mocha").msg;\n\nexpect(a).to.be.a("string", msg("why"));\nexpect(a).to.be.a("string").and.contain("b");\n',
  ],
  'plugins.js': [
    `${CHAI}import chai from 'chai'\nimport sinonChai from 'sinon-chai'\n\nchai.use(sinonChai)\n\nexpect(spy).to.have.been.calledTwice\n`,
    `${OURS}\nexpect(spy).to.have.been.calledTimes(2)\n`,
  ],
  'typed.ts': [
    "import chai = require('chai')\n@sealed class A { @field accessor x = <number>1 }\nchai.expect(a! as A).to.equal(1 as const)\n",
    `${OURS}@sealed class A { @field accessor x = <number>1 }\nexpect(a! as A).to.equal(1 as const)\n`,
  ],
  'view.tsx': [
    `${CHAI}expect(<a href="x">should.be.ok</a>).to.be.ok\n`,
    `${OURS}expect(<a href="x">should.be.ok</a>).to.be.ok\n`,
  ],
  'layout.js': [
    `${CHAI}expect(a) // first\n  .to.have\n  .nested\n  /* second */ .property(\n    'a.b', // third\n    1,\n  )\n  .and.equal(1)\n`,
    `${OURS}expect(a) // first\n  .to.strictly.have\n  /* second */ .path(\n    'a.b', // third\n    1,\n  )\n  .that.equals(1)\n`,
  ],
  'windows.js': [
    "\ufeff// Header\r\n\r\n// About it.\r\nit('a', () => {\r\n  a.should.equal(1);\r\n});\r\n",
    "\ufeff// Header\r\n\r\nconst { expect } = require('expect-grappa/mocha');\r\n\r\n// About it.\r\nit('a', () => {\r\n  expect(a).to.equal(1);\r\n});\r\n",
  ],
  'no-semicolons.js': [
    "const should = require('chai').should()\n\n;[1].should.have.length(1)\n;(a || b).should.not.equal(2)\nshould.exist(a)\nfunction f() { return(a).should.be.ok }\n",
    "const { expect } = require('expect-grappa/mocha')\n\n;expect([1]).to.have.length(1)\n;expect(a || b).to.exist.and.not.equal(2)\nexpect(a).to.exist\nfunction f() { return expect(a).to.be.ok }\n",
  ],
  'taken.js': [
    `${CHAI}const msg = 1\nexpect(a).to.equal(1, msg)\n`,
    "import { expect, msg as grappaMsg } from 'expect-grappa/mocha'\nconst msg = 1\nexpect(a).to.equal(1, grappaMsg(String(msg)))\n",
  ],
  'exported.js': [
    `${CHAI}expect(a).to.be.ok\nexport { expect }\n`,
    `${CHAI}import { expect as grappaExpect } from 'expect-grappa/mocha'\ngrappaExpect(a).to.be.ok\nexport { expect }\n`,
  ],
  'hook.js': [
    "let expect\nbefore(async () => { ({ expect } = await import('chai')) })\nit('a', () => expect(a).to.be.ok)\n",
    "const { expect } = require('expect-grappa/mocha')\n\nlet chaiExpect\nbefore(async () => { ({ expect: chaiExpect } = await import('chai')) })\nit('a', () => expect(a).to.be.ok)\n",
  ],
  'nested.js': [
    `${CHAI}expect(() => a.should.equal(b)).to.throw()\nexpect(a).to.satisfy(() => b.should.be.ok)\np.then(() => expect.fail('no'))\n`,
    `${OURS}expect(() => expect(a).to.exist.and.strictly.equal(b)).to.throw()\nexpect(a).to.satisfy((value) => Boolean((() => expect(b).to.be.ok)(value)))\np.then(() => { throw new Error('no') })\n`,
  ],
  'in-place.cjs': [
    "setUp()\nconst a = require('a')\nconst { expect } = require('chai')\nconst b = require('./b')\nexpect(a).to.be.ok\n",
    "setUp()\nconst a = require('a')\nconst { expect } = require('expect-grappa/mocha')\nconst b = require('./b')\nexpect(a).to.be.ok\n",
  ],
  'wrapped.cjs': [
    "(function () {\n  var assert = require('chai').assert;\n  assert.isTrue(a, 'why');\n})();\n",
    "(function () {\n  var expect = require('expect-grappa/mocha').expect;\n  expect(a, 'why').to.be.true;\n})();\n",
  ],
  'kept.js': [
    "import { assert } from 'chai'\nassert.ok(a)\nconst { b } = require('chai').request(a)\n",
    `${OURS}expect(a).to.be.ok\nconst { b } = require('chai').request(a)\n`,
  ],
  'cypress/e2e/a.js': ["it('a', () => a.should.equal(1))\n"],
  'b.cy.ts': [`${CHAI}expect(a).to.equal(1)\n`],
  'unrelated.js': [
    "const rule = { should: { be: { ok: 1 } } }\nrule.should.be.ok\nquery.bool.should.push('a.should.be.ok') // a.should.be.ok\nuse(query.should.length, query.should.includes(1))\ncy.get('a').should('exist')\nfunction f(expect) { expect(1).toBe(1) }\n",
  ],
  'ours.js': [
    "import { expect, given, the } from 'expect-grappa'\nthe(1).should.be.ok\nexpect(1).should.equal(a)\ngiven(1, (it) => it.should.be.ok)\nuse(the.should.be.ok)\n",
  ],
}

const ON_VITEST = {
  'own.js': [
    "import { expect, test } from 'vitest'\nexpect(a).toBe(1)\nexpect.soft(a).to.contain('a', 'zzz')\nexpect(spy).to.have.been.calledWith(1)\n",
    "import { test } from 'vitest'\nimport { expect, msg } from 'expect-grappa/vitest'\nexpect(a).toBe(1)\nexpect.soft(a).to.strictly.contain('a', msg('zzz'))\nexpect(spy).to.have.been.calledWith(1)\n",
  ],
  'extended.js': [
    "test('a', () => expect(a).toBeArrayOfSize(2))\nexpect(a).not.toBeNil()\nexpect(a).toIncludeMultiple(['a', 'b'])\n",
    "import { expect } from 'expect-grappa/vitest'\n\ntest('a', () => expect(a).to.be.an('array').and.have.length(2))\nexpect(a).to.not.be.none\nexpect(a).to.be.a('string').and.contain('a', 'b')\n",
  ],
  'shared-names.js': ['expect(a).toBeWithin(1, 5)\nexpect(a).toSatisfy(f)\n'],
}

for (const [runner, cases] of Object.entries({ mocha: ON_MOCHA, vitest: ON_VITEST })) {
  describe(`on ${runner}`, () => {
    const files = {
      'package.json': manifest(runner, 'chai'),
      ...Object.fromEntries(Object.entries(cases).map(([path, [before]]) => [path, before])),
    }
    const [written, patched] = [project(files), project(files)]
    const result = written.migrate('--write', '.')

    for (const [path, [before, afterwards = before]] of Object.entries(cases))
      test(path, () => assert.equal(written.read(path), afterwards))

    test('all moved, and a second run changes nothing', () => {
      assert.equal(result.status, 0, result.output)
      assert.match(written.migrate('--write', '.').output, /^0 assertions moved in 0 files; 0 left\.$/m)
    })

    test('without --write it changes nothing, and prints the same changes as a patch', () => {
      const { stdout } = patched.migrate('.')
      for (const path of Object.keys(cases)) assert.equal(patched.read(path), files[path])
      writeFileSync(join(patched.cwd, 'changes.patch'), stdout)
      succeed('git', ['apply', 'changes.patch'], { cwd: patched.cwd })
      for (const path of Object.keys(cases)) assert.equal(patched.read(path), written.read(path))
    })
  })
}

test('what cannot move stays on chai with its set-up, and is listed', () => {
  const setUp = "import * as chai from 'chai'\nimport promised from 'chai-as-promised'\n"
  const lines = [
    'expect(a).to.be.ok',
    'expect(f).to.throw',
    'expect(a).to.not.eql([1])',
    'expect(p).to.be.rejected',
    'const kept = expect(a).to',
    'expect(a).to.be.purple',
    'a?.should.be.ok',
    'a.should.be.true\n(b).should.be.false',
  ]
  const { migrate, read } = project({
    'a.js': CHAI + lines.join('\n'),
    'set-up.js': `${setUp}import sinonChai from 'sinon-chai'\nchai.use(sinonChai)\nchai.use(promised)\nchai.should()\n`,
  })
  assertIncludes(migrate('.').output, 'a.js:3: bug: `throw` is never called')
  const { status, output } = migrate('--write', '.')
  assert.equal(status, 1)
  assertIncludes(
    output,
    'a.js:4: bug: `throw` is never called',
    'a.js:5: a negated deep',
    'a.js:6: bug: it is never awaited',
    'a.js:7: the chain is kept',
    'a.js:8: `purple`',
    'a.js:9: after `?.`',
    'semicolon',
    '1 assertion moved in 2 files',
    '2 bugs found',
    'chai is still needed by a.js and set-up.js.',
  )
  const expected = `import { expect as chaiExpect } from 'chai'\n${OURS}${lines[0]}\n${lines.slice(1).join('\n').replaceAll('expect(', 'chaiExpect(')}`
  assert.equal(read('a.js'), expected)
  assert.equal(read('set-up.js'), `${setUp}chai.use(promised)\nchai.should()\n`)
  assertIncludes(migrate('--write', '.').output, '0 assertions moved in 0 files')
})

test('set-up stays for a file outside the run', () => {
  const setUp = "require('chai').use(require('sinon-chai'))\n"
  const { migrate, read } = project({ 'a/set-up.js': setUp, 'b/b.js': `${CHAI}expect(spy).to.have.been.called\n` })
  migrate('--write', 'a')
  assert.equal(read('a/set-up.js'), setUp)
  migrate('--write', 'a', 'b')
  assert.equal(read('a/set-up.js'), '')
})

test('a global expect is chai’s only with --globals', () => {
  const { migrate, read } = project({ 'a.mjs': 'expect(a).to.equal(b)\nexpect(f).to.change(g)\n' })
  const { status, output } = migrate('--write', '.')
  assert.equal(status, 1)
  assertIncludes(output, 'a.mjs:2: its `expect` is a global', 'add --globals', '0 assertions moved in 0 files; 2 left')
  assert.equal(migrate('--write', '--globals', '--to', 'node-test', '.').status, 1)
  assert.equal(
    read('a.mjs'),
    "import { expect as chaiExpect } from 'chai'\nimport { expect } from 'expect-grappa/node-test'\n\nexpect(a).to.strictly.equal(b)\nchaiExpect(f).to.change(g)\n",
  )
})

test('chai is not imported into a project that lacks it', () => {
  const { migrate, read } = project({
    'package.json': manifest('mocha'),
    'a.mjs': 'expect(a).to.be.ok\nexpect(f).to.change(g)\n',
  })
  migrate('--write', '--globals', '.')
  assert.equal(
    read('a.mjs'),
    "import { expect as grappaExpect } from 'expect-grappa/mocha'\n\ngrappaExpect(a).to.be.ok\nexpect(f).to.change(g)\n",
  )
})

describe('a call that spans lines keeps each comment with its argument', () => {
  const cases = [
    ['(\n  a,\n  // why b\n  b\n)', '(a).to.strictly.equal(\n  // why b\n  b\n)'],
    ['(\n  a, // why a\n  b, // why b\n)', '(\n  a // why a\n).to.strictly.equal(\n  b, // why b\n)'],
    ['(\n  // why a\n  a,\n  /* why b */ b\n)', '(\n  // why a\n  a\n).to.strictly.equal(\n  /* why b */ b\n)'],
    ['(\n  f({\n    a,\n  }),\n  b,\n)', '(\n  f({\n    a,\n  })\n).to.strictly.equal(\n  b,\n)'],
    ['(a /* why a */, /* why b */ b)', '(a /* why a */).to.strictly.equal(/* why b */ b)'],
    ['(a, // why a\n  // why b\n  b)', '(a // why a\n  ).to.strictly.equal(\n  // why b\n  b)'],
    ['(\r\n  a, // why a\r\n  b\r\n)', '(\r\n  a // why a\r\n).to.strictly.equal(\r\n  b\r\n)'],
  ].map(([before, afterwards]) => [`assert.strictEqual${before}`, `expect${afterwards}`])
  cases.push(['assert\n  // why\n  .isOk(a)', '// why\nexpect(a).to.be.ok'])
  cases.push(['assert.throws(\n  f,\n  null,\n  // why\n  /a/\n)', 'expect(f).to.throw(\n  // why\n  /a/\n)'])
  const { migrate, read } = project(
    Object.fromEntries(cases.map(([before], at) => [`${at}.js`, `import { assert } from 'chai'\n${before}`])),
  )
  migrate('--write', '.')
  for (const [at, [before, afterwards]] of cases.entries())
    test(JSON.stringify(before), () => assert.equal(read(`${at}.js`).replace(/.*\r?\n/, ''), afterwards))
})

describe('the result reads as English', () => {
  const lines = {
    "expect(a).to.have.property('b').and.be.a('string')": "expect(a).to.have.property('b').that.is.a('string')",
    "expect(a).to.have.property('b').and.eql([1])": "expect(a).to.have.property('b').that.equals([1])",
    "expect(a).to.have.property('b').with.length(0)": "expect(a).to.have.property('b').that.strictly.has.length(0)",
    "expect(a).to.have.property('b').and.to.not.equal(1)": "expect(a).to.have.property('b').that.does.not.equal(1)",
    "expect(a).to.have.property('b').and.not.be.empty": "expect(a).to.have.property('b').that.is.not.strictly.empty",
    "expect(a).to.have.property('b').at.least(1)": "expect(a).to.have.property('b').that.is.at.least(1)",
    "expect(a).to.throw().with.property('code')": "expect(a).to.throw().error.that.has.property('code')",
    "a.should.to.have.property('b')": "expect(a).to.have.property('b')",
    'expect(a).to.have.length.of.at.least(1)': 'expect(a).to.strictly.have.length.at.least(1)',
    "expect(a).to.have.property('b').and.be.above(0).and.equal(1)":
      "expect(a).to.have.property('b').that.is.above(0).and.equals(1)",
    'use(await expect(a).to.be.fulfilled)': 'use(await expect(a).to.be.fulfilled)',
    'expect(a).to.have.been.calledWith(error)': 'expect(a).to.satisfy((spy) => spy.calledWith(error))',
    'a.should.not.be.calledTwice': 'expect(a).to.not.have.been.calledTimes(2)',
    "a.should.have.property('b').to.be.ok": "expect(a).to.have.property('b').that.is.ok",
    'expect(a).to.be.gte(1)': 'expect(a).to.be.gte(1)',
    'expect(a).is.not.null': 'expect(a).to.not.be.null',
    "expect(a).to.be.a('number').at.least(1)": "expect(a).to.be.a('number').at.least(1)",
    'a.should.eql({ a: 1 })': 'expect(a).to.eql({ a: 1 })',
    'a.should.equal(-1)': 'expect(a).to.equal(-1)',
    'a.should.not.equal(1).and.match(/a/)': 'expect(a).to.not.equal(1).and.not.match(/a/)',
    'expect(a).to.equal(0)': 'expect(a).to.equal(0)',
    'expect(a).to.not.equal(0)': 'expect(a).to.not.strictly.equal(0)',
    'expect(String(a)).to.equal(b)': 'expect(String(a)).to.equal(b)',
    "expect(a).to.be.an('array').with.lengthOf(2)": "expect(a).to.be.an('array').with.lengthOf(2)",
    'expect(a).to.have.members([1, 2])': 'expect(a).to.have.members([1, 2])',
    'expect(a).to.not.throw(/b/)': 'expect(a).to.not.strictly.throw(/b/)',
    'expect(a).to.have.been.calledWith(b)': 'expect(a).to.ignoringExtraArguments.have.been.calledWith(b)',
    "assert.deepEqual(a, [1], 'why')": "expect(a).to.deep.equal([1], msg('why'))",
    'expect(a).to.containSubset({ rate: 5 / 1000, n: 0 })':
      'expect(a).to.strictly.have.subset({ rate: 5 / 1000, n: 0 })',
    'expect(a).to.equal(60 * 1000)': 'expect(a).to.equal(60 * 1000)',
    'expect(a).to.equal(0 / 0)': 'expect(a).to.strictly.equal(0 / 0)',
    'expect(a).to.eql([1, , 3])': 'expect(a).to.ignoringUndefined.eql([1, , 3])',
    'expect(a).to.eql([{}, undefined])': 'expect(a).to.eql([{}, undefined])',
    'assert.deepEqual([new Point(1)], [{ x: 1 }])': 'expect([new Point(1)]).to.ignoringClasses.equal([{ x: 1 }])',
    'try {} catch (thrown) { expect(thrown).to.match(/a/) }':
      'try {} catch (thrown) { expect(String(thrown)).to.match(/a/) }',
    'assert.match(err, /a/)': 'expect(String(err)).to.match(/a/)',
    'new Error(a).should.match(/a/)': 'expect(String(new Error(a))).to.match(/a/)',
    'expect(err.message).to.match(/a/)': 'expect(err.message).to.match(/a/)',
    'a.should.not.be.null': 'expect(a).to.exist',
    'b.should.not.be.frozen': 'expect(b).to.not.be.frozen',
    'expect(a.length).to.equal(b)': 'expect(a.length).to.equal(b)',
    "expect(a).to.be.a('date')": "expect(a).to.be.a('date')",
    "expect(a).to.not.be.an('array')": "expect(a).to.not.be.an('array')",
    'expect(a).to.be.instanceOf(Buffer)': 'expect(a).to.be.instanceOf(Buffer)',
    "{ expect(c.d).to.be.an('array'); expect(e).to.be.ok; expect(c.d).to.have.length(2) }":
      "{ expect(c.d).to.be.an('array'); expect(e).to.be.ok; expect(c.d).to.have.length(2) }",
    "{ expect(c).to.be.an('array'); c = f(); expect(c).to.be.empty }":
      "{ expect(c).to.be.an('array'); c = f(); expect(c).to.strictly.be.empty }",
    '{ c.should.be.ok; c.should.not.be.true }': '{ expect(c).to.be.ok; expect(c).to.not.be.true }',
    'expect([new Point(1)]).to.have.deep.members([{ x: 1 }])':
      'expect([new Point(1)]).to.ignoringClasses.have.members([{ x: 1 }])',
    'assert.isNotNull(a)': 'expect(a).to.not.be.null',
    'try { expect.fail() } catch {}':
      "try { throw Object.assign(new Error('expect.fail()'), { name: 'AssertionError' }) } catch {}",
  }
  const { migrate, read } = project({
    'a.js': ["import { assert, expect } from 'chai'", ...Object.keys(lines)].join('\n'),
  })
  const { output } = migrate('--write', '.')
  test('no assertion is left on chai', () => assertIncludes(output, '; 0 left.'))
  for (const [at, [before, afterwards]] of Object.entries(lines).entries())
    test(before, () => assert.equal(read('a.js').split('\n')[at + 1], afterwards))
})

describe('an expect that the project hands on', () => {
  const use = 'expect(a).to.equal(b)\n'
  const moved = 'expect(a).to.strictly.equal(b)\n'
  const required = "const { expect } = require('expect-grappa/mocha')\n"
  /** The helper and its user, before and after. */
  const cases = {
    'a re-export': ["export { expect } from 'chai'\n", "import { expect } from './helper.js'\n", '', OURS],
    'all exports': ["export * from 'chai'\n", "import { expect } from './helper'\n", '', OURS],
    'a constant, beside other things': [
      "import * as chai from 'chai'\nimport db from 'db'\nexport const { expect } = chai\nexport const a = db()\n",
      "import { a, expect } from './helper.js'\n",
      "import db from 'db'\nexport const a = db()\n",
      `${OURS}import { a } from './helper.js'\n`,
    ],
    'a helper that has other effects': [
      "const chai = require('chai')\nprocess.env.TZ = 'UTC'\nmodule.exports = { expect: chai.expect, n: 1 }\n",
      "const { expect } = require('./helper')\n",
      "process.env.TZ = 'UTC'\nmodule.exports = { n: 1 }\n",
      `require('./helper')\n${required}`,
    ],
    'the whole module': [
      "module.exports = require('chai').expect\n",
      "const expect = require('./helper')\n",
      '',
      required,
    ],
    'a global': ["const chai = require('chai')\nglobal.expect = chai.expect\n", '', '', `${required}\n`],
  }
  for (const [name, [helper, head, helperAfter, headAfter]] of Object.entries(cases)) {
    test(name, () => {
      const { migrate, read } = project({ 'helper.js': helper, 'a.js': head + use })
      const { status, output } = migrate('--write', '.')
      assert.deepEqual([read('helper.js'), read('a.js'), status], [helperAfter, headAfter + moved, 0])
      assertIncludes(
        output,
        'can now go, with any set-up line that names them: chai.',
        '--require expect-grappa/mocha',
        'formatter',
      )
    })
  }

  test('stays for a file that still takes it, in the run or outside', () => {
    const helper = "export { expect } from 'chai'\n"
    const head = "import { expect } from '../a/helper.js'\n"
    for (const paths of [['a'], ['a', 'b']]) {
      const { migrate, read } = project({
        'a/helper.js': helper,
        'a/a.js': head + use,
        'b/b.js': `${head}expect(f).to.change(g)\n`,
      })
      assertIncludes(migrate('--write', ...paths).output, 'chai is still needed by', 'a/helper.js')
      assert.deepEqual([read('a/helper.js'), read('a/a.js')], [helper, OURS + moved])
    }
  })

  test('is counted if it cannot be followed', () => {
    const { status, output } = project({ 'a.js': `import { expect } from '@/helper'\n${use}` }).migrate('.')
    assert.deepEqual([status, /^a\.js:2: `expect` is not known to be chai’s/.test(output)], [1, true], output)
  })
})

test('a chain that is returned to another file stays, with its uses', () => {
  const helper = `${CHAI}export const present = (x) => expect(x).to.exist\n`
  const { migrate, read } = project({
    'helper.js': helper,
    'a.js': "import { present as there } from './helper.js'\nthere(a).to.equal(b)\n",
  })
  assertIncludes(
    migrate('--write', '.').output,
    'a.js:2: it goes on from `there`',
    'helper.js:2: the chain is kept or returned',
    '2 left.',
  )
  assert.equal(read('helper.js'), helper)
})

test('an assert with no exact form is counted, and one that narrows a type stays', () => {
  const text = "import { assert } from 'chai'\nconst a = f()\nassert.equal(a, 1)\nassert(a.b)\nuse(a.b.c)\n"
  const { status, output } = project({ 'a.ts': text }).migrate('.')
  assert.equal(status, 1)
  assertIncludes(output, 'a.ts:3: `assert.equal` compares by ==', 'a.ts:4: it may narrow a type', '2 left')
})

test('a should that is still needed loses its unused name, and only where it is needed', () => {
  const head = "var should = require('chai').should(),\n  a = 1;\n"
  const { migrate, read } = project({
    'a.js': `${head}should.exist(a);\na.should.change(b);\n`,
    'b.js': `${head}should.exist(a);\n`,
  })
  migrate('--write', '.')
  const ours = "var expect = require('expect-grappa/mocha').expect,\n  a = 1;\n"
  assert.deepEqual(
    [read('a.js'), read('b.js')],
    [`${ours}require('chai').should();\nexpect(a).to.exist;\na.should.change(b);\n`, `${ours}expect(a).to.exist;\n`],
  )
})

describe('what the project does to chai keeps an assertion there', () => {
  const cases = [
    ["chai.Assertion.overwriteProperty('ok', f)", 'expect(a).to.be.ok', 'a word that this project defines'],
    ["chai.Assertion.overwriteProperty('ok', f)", 'assert.isOk(a)', 'a word that this project defines'],
    ["sinon.assert.expose(chai.assert, { prefix: '' })", 'assert.match(a, b)', 'a word that this project defines'],
    [
      'try { f() } catch (e) { use(e instanceof chai.AssertionError) }',
      'export function f() { expect(a).to.be.ok }',
      'chai’s own class',
    ],
    ['', 'runner.expect.assertions(1); assert.isTrue(a)', 'it would count'],
    ['', 'expect(a).to.be.closeTo(-Infinity, 0.1)', 'nothing is close to Infinity'],
    ['', "expect(a).to.match('b')", 'a pattern that is a string'],
    ['', 'shared(expect)', 'is given to a function'],
    ['', "a.should.have.property('b').should.equal(1)", 'bug: a second `should`'],
  ]
  for (const [other, line, reason] of cases) {
    test(other ? `${line}, after ${other}` : line, () => {
      const text = `import { assert, expect } from 'chai'\n${line}\n`
      const { migrate, read } = project({ 'other.js': `import * as chai from 'chai'\n${other}`, 'a.js': text })
      assertIncludes(migrate('--write', 'a.js').output, reason)
      assert.equal(read('a.js'), text)
    })
  }
})

test('chai’s settings go with its last assertion, but not while a page or another language needs chai', () => {
  const setUp =
    "const chai = require('chai')\nchai.config.includeStack = true\nglobal.expect = chai.expect // eslint-disable-line\n"
  const alone = project({ 'set-up.js': setUp })
  assertIncludes(alone.migrate('--write', '.').output, 'Nothing is left in set-up.js', 'can now go')
  const beside = project({
    'set-up.js': setUp,
    'a.coffee': 'expect(a).to.be.ok',
    'a.html': '<script src="chai/chai.js"></script>',
  })
  assertIncludes(beside.migrate('--write', '.').output, 'chai is still needed by a.html and set-up.js')
  assertIncludes(beside.read('set-up.js'), 'global.expect = chai.expect')
})

test('where a linter would take an accessor for an unused expression, a call stays a call', () => {
  const text = "import { assert } from 'chai'\nassert.isTrue(a)\nassert.strictEqual(a, // actual\n  1)\n"
  const { migrate, read } = project({ 'package.json': manifest('mocha', 'chai', 'eslint'), 'a.js': text })
  migrate('--write', '.')
  const bare = 'a.should.be.ok\nshould.exist(a)\n'
  for (const [text, call] of [
    [bare, 'to.exist\n'],
    [`// eslint-disable-next-line no-unused-expressions\n${bare}`, 'to.exist()\n'],
  ]) {
    const other = project({ 'package.json': manifest('mocha', 'chai', 'standard'), 'a.js': text })
    other.migrate('--write', '.')
    assertIncludes(other.read('a.js'), call)
  }
  assert.equal(read('a.js'), `${OURS}expect(a).to.be.true()\nexpect(a // actual\n  ).to.equal(1)\n`)
})

test('TypeScript still compiles: a module stays one, a spied method gets a type, and a typed helper stays', () => {
  const typed =
    `${CHAI}function ready(): Chai.Assertion { return expect(a).to.be.ok }\nready()\n` +
    "it('a', () => { const all: Chai.PromisedAssertion[] = [expect(p).to.be.rejected]; return Promise.all(all) })\n"
  const { migrate, read } = project({
    'set-up.ts': "import chai from 'chai'\ndeclare global { var a: number }\nchai.should()\n",
    'spy.ts': `${CHAI}expect(console.log).to.have.been.calledOn(spy)\n`,
    'typed.ts': typed,
  })
  migrate('--write', '.')
  assert.deepEqual(['set-up.ts', 'spy.ts', 'typed.ts'].map(read), [
    'declare global { var a: number }\nexport {}\n',
    `${OURS}expect(console.log).to.satisfy((_spy: import('sinon').SinonSpy) => _spy.calledOn(spy))\n`,
    typed,
  ])
})

test('a chain ends with `.subject` only where its value may be read', () => {
  const chain = 'expect(p).to.be.rejectedWith(Error)'
  const places = {
    'const todo: Array<PromiseLike<void>> = []; todo.push(CHAIN); settle(todo)': '',
    "it('a', async () => { const all = []; all.push(CHAIN); await Promise.all(all) })": '',
    "it('a', () => { let last; last = CHAIN; return last })": '',
    "async function caught(): Promise<Error> { return CHAIN }; it('a', () => caught())": '.error.subject',
    'export function refuses(): PromiseLike<void> { return CHAIN }': '',
    "it('a', async () => { const all = []; all.push(CHAIN); use(await Promise.all(all)) })": '.error.subject',
  }
  const { migrate, read } = project({ 'a.ts': CHAI + Object.keys(places).join('\n').replaceAll('CHAIN', chain) })
  migrate('--write', '.')
  const moved = Object.entries(places).map(([line, end]) =>
    line.replace('CHAIN', `expect(p).rejects.to.throw(Error)${end}`),
  )
  assert.deepEqual(read('a.ts').split('\n').slice(1), moved)
})

test('a member of an enum needs no `strictly`, and that of a class does', () => {
  const head = "import { Colour, State } from './states.js'\n"
  const lines = (word) => `expect(a).to.equal(State.Open)\nexpect(a).to.${word}equal(Colour.Red)\n`
  const { migrate, read } = project({
    'states.ts': 'export enum State { Open }\nexport class Colour { static Red = new Colour() }\n',
    'a.ts': CHAI + head + lines(''),
  })
  migrate('--write', '.')
  assert.equal(read('a.ts'), OURS + head + lines('strictly.'))
})

test('a file that may be ES5 gets no arrow function', () => {
  const { migrate, read } = project({
    'a.js':
      "var expect = require('chai').expect;\nexpect(p).to.become(1).notify(done);\nexpect(s).to.be.calledOn(a);\n",
  })
  assertIncludes(migrate('--write', '.').output, 'a.js:4: it needs an arrow function', '1 left')
  assertIncludes(read('a.js'), '.then(function () { done(); }, done);')
})

test('under Jest, where the global expect is chai’s, ours comes from the entry that needs no global', () => {
  const { migrate, read } = project({
    'package.json': manifest('jest', 'chai'),
    'set-up.js': "global.jestExpect = expect\nglobal.expect = require('chai').expect\n",
    'a.js': 'expect(a).to.be.ok\n',
  })
  migrate('--write', '.')
  assertIncludes(read('a.js'), "require('expect-grappa/jest-globals')")
})

describe('the closing advice', () => {
  const moving = `${CHAI}expect(a).to.be.ok\n`
  const adviceFor = (files, ...args) => project({ 'a.js': moving, ...files }).migrate(...args, '.').output

  test('says that chai can go, though a fixture is broken on purpose', () => {
    assertIncludes(adviceFor({ 'broken.js': 'const (' }), 'names them: chai.\n')
    assertIncludes(
      adviceFor({ 'latin.js': Buffer.from('é', 'latin1') }),
      'chai. Check first that latin.js can do without',
    )
    assert.doesNotMatch(adviceFor({ 'broken.js': `${moving}(` }), /can now go/)
  })

  test('keeps the files that import chai apart from those that only use it, and reads no comment', () => {
    const output = adviceFor({
      'b.js': `${CHAI}expect(f).to.change(g)\n`,
      'c.js': 'a.should.change(b)\n',
      'd.vue': "// import 'chai'\n/** a.should.be.ok */\n",
    })
    assertIncludes(output, 'chai is still needed by b.js.', 'may still use its assertions or types: c.js.')
  })

  test('under Jest with a global chai, names the entry that works and the line to take out', () => {
    const output = adviceFor({
      'package.json': manifest('jest', 'chai'),
      'jest.config.js': "module.exports = { setupFilesAfterEnv: ['chai/register-expect'] }",
      'a.js': 'expect(a).to.be.ok\n',
    })
    assertIncludes(output, "list 'expect-grappa/jest-globals'", 'names them: chai.', 'Take chai out of jest.config.js.')
  })

  test('names what TypeScript’s configuration lists under `types`', () => {
    const output = adviceFor({
      'package.json': manifest('mocha', 'chai', '@types/chai', '@types/sinon-chai'),
      'test/tsconfig.json': '{ "compilerOptions": {\n  // Globals\n  "types": ["mocha", "chai",\n "sinon-chai"] } }',
    })
    assertIncludes(output, 'Take chai and sinon-chai out of `types` in test/tsconfig.json.')
  })

  test('names a configuration that is extended, a declaration file, and a page that runs the tests too', () => {
    const output = adviceFor({
      'package.json': manifest('jest', 'chai', '@types/chai'),
      'tsconfig.json': '{ "extends": "./config/base" }',
      'config/base.json': '{ "compilerOptions": { "types": ["chai"] } }',
      'globals.d.ts': '/// <reference types="chai" />',
      'page.html': '<script src="mocha.js"></script>',
    })
    assertIncludes(
      output,
      '`types` in config/base.json',
      '`types` in globals.d.ts',
      'If page.html runs the moved files',
    )
  })

  test('gives a reason once for a file that has it many times', () => {
    const output = adviceFor({ 'b.js': `${CHAI}${'expect(a).to.be.purple\n'.repeat(9)}expect(a).to.be.red` })
    assert.deepEqual(output.match(/^b\.js:\d+|\(and .*/gm), ['b.js:2', '(and 8 more in this file)', 'b.js:11'])
  })

  test('warns of a TypeScript that is too old, by the installed version before the range', () => {
    const asking = (typescript) => ({
      'package.json': JSON.stringify({ devDependencies: { mocha: '*', typescript } }),
      'b.ts': moving,
    })
    assertIncludes(adviceFor(asking('^4.9.5')), 'this project has ^4.9.5, and our types need 5.0')
    assertIncludes(
      adviceFor({ ...asking('*'), 'node_modules/typescript/package.json': '{ "version": "4.4.4" }' }),
      'has 4.4.4',
    )
    for (const range of ['~5.0.4', '^4 || ^5']) assert.doesNotMatch(adviceFor(asking(range)), /upgrade/)
  })

  test('gives the cures that apply to what has moved, and no others', () => {
    assert.doesNotMatch(adviceFor({}), /now fails/)
    const output = adviceFor({ 'b.js': `${CHAI}expect(a).to.eql(b)\nexpect(a).to.match(/b/)\n` })
    assertIncludes(output, '`ignoringClasses`', '`ignoringUndefined`', '`expect(String(value))`')
    assert.doesNotMatch(output, /typed/)
  })
})

test('the command says why Cypress’s specs are left alone', () => {
  const { status, output } = project({
    'a.js': "it('a', () => {\n  cy.get('a').then((a) => expect(a).to.be.ok)\n})",
  }).migrate('--globals', '.')
  assert.deepEqual([status, /a\.js: it is Cypress’s/.test(output)], [0, true], output)
})

test('a file that cannot be read is named with the cause and left whole, and the rest moves', () => {
  const good = `${CHAI}expect(a).to.be.ok\n`
  const files = {
    'good.js': good,
    'broken.js': `${good}(`,
    'latin.js': Buffer.from(`${good}// é`, 'latin1'),
    'wide.js': Buffer.from(`\ufeff${good}`, 'utf16le'),
  }
  const { cwd, migrate, read } = project(files)
  chmodSync(join(cwd, 'good.js'), 0o751)
  const { status, output } = migrate('--write', '.')
  assert.equal(status, 2)
  assertIncludes(
    output,
    'broken.js: it does not parse: Unexpected token (3:1)',
    'latin.js: it is not UTF-8',
    'wide.js: it is UTF-16',
  )
  for (const path of Object.keys(files).slice(1))
    assert.deepEqual(readFileSync(join(cwd, path)), Buffer.from(files[path]))
  assert.deepEqual(
    [read('good.js').startsWith(OURS), statSync(join(cwd, 'good.js')).mode & 0o777, readdirSync(cwd).length],
    [true, 0o751, 5],
  )
})

test('node_modules, ignored files and links in a folder are skipped', () => {
  const text = `${CHAI}expect(a).to.be.ok\n`
  const paths = ['node_modules/a/a.js', 'test/built/a.js', 'test/a.min.js', 'test/kept.min.js', 'test/a.js']
  const { cwd, migrate, read } = project({
    '.gitignore': '\ufeffbuilt/\r\n*.min.js\r\n',
    'test/.gitignore': '!kept.min.js',
    ...Object.fromEntries(paths.map((path) => [path, text])),
  })
  symlinkSync('..', join(cwd, 'test/loop'))
  assert.equal(migrate('--write', 'test', 'test/a.js', 'node_modules').status, 0)
  assert.deepEqual(
    paths.filter((path) => read(path) !== text),
    paths.slice(-2),
  )
})

describe('the command line', () => {
  const { migrate } = project({ 'package.json': '{}', 'a.js': '', 'a.txt': '' })
  const calls = [
    [[], 'at least one'],
    [['b.js'], '"b.js" does not exist'],
    [['a.js'], 'give one with --to'],
    [['--to', 'ava', 'a.js'], 'not "ava"'],
    [['--wirte', 'a.js'], '--wirte'],
    [['--to=jest', 'a.txt'], 'no JavaScript'],
  ]
  for (const [args, cause] of calls) {
    test(`\`${['migrate', ...args].join(' ')}\` exits with 2 and says why`, () => {
      const { status, output } = migrate(...args)
      assert.deepEqual([status, output.includes(cause)], [2, true], output)
    })
  }

  test('`migrate --help` exits with 0 and prints the usage', () => {
    assert.deepEqual([migrate('--help').status, migrate('--help').stdout.startsWith('Usage')], [0, true])
  })
})

test('the example in the docs is what it prints', () => {
  const [before, diff] = codeBlocksOf('docs/migrating.md')
    .filter(({ mark }) => mark === 'migrate')
    .map(({ code }) => `${code}\n`)
  assert.equal(project({ 'test/cart.js': before }).migrate('test').stdout.replace(/^ $/gm, ''), diff)
})
