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
    "import { assert, expect as want } from 'chai';\nwant(a).to.eql([1]);\nassert(a);\n",
    "import { assert } from 'chai';\nimport { expect } from 'expect-grappa/mocha';\nexpect(a).to.eql([1]);\nassert(a);\n",
  ],
  'default.js': [
    "import chai, { expect } from 'chai'\nexpect(a).to.be.true\nchai.assert(a)\n",
    `import chai from 'chai'\n${OURS}expect(a).to.be.true\nchai.assert(a)\n`,
  ],
  'namespace.mjs': [
    "import * as chai from 'chai'\nconst { expect } = chai\nexpect(a).to.equal(b)\nchai.expect(a).to.exist\n",
    `${OURS}expect(a).to.strictly.equal(b)\nexpect(a).to.exist\n`,
  ],
  'var.cjs': [
    '"use strict";\nvar fs = require("fs"),\n    chai = require("chai"),\n    expect = chai.expect;\n\nexpect(a).to.be.a("string", "why");\nexpect(a).to.have.string("b");\n',
    '"use strict";\nvar fs = require("fs");\nconst { expect, msg } = require("expect-grappa/mocha");\n\nexpect(a).to.be.a("string", msg("why"));\nexpect(a).to.be.a("string").and.contain("b");\n',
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
    `${OURS}expect(a) // first\n  .to.strictly.have\n  /* second */ .path(\n    'a.b', // third\n    1,\n  )\n  .that.equal(1)\n`,
  ],
  'windows.js': [
    "\ufeff// Header\r\n\r\n// About it.\r\nit('a', () => {\r\n  a.should.equal(1);\r\n});\r\n",
    "\ufeff// Header\r\n\r\nconst { expect } = require('expect-grappa/mocha');\r\n\r\n// About it.\r\nit('a', () => {\r\n  expect(a).to.equal(1);\r\n});\r\n",
  ],
  'no-semicolons.js': [
    "const should = require('chai').should()\n\n;[1].should.have.length(1)\n;(a + b).should.not.equal(2)\nshould.exist(a)\nfunction f() { return(a).should.be.ok }\n",
    "const { expect } = require('expect-grappa/mocha')\n\n;expect([1]).to.strictly.have.length(1)\n;expect(a + b).to.exist.and.not.equal(2)\nexpect(a).to.exist\nfunction f() { return expect(a).to.be.ok }\n",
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
  'global.js': ['expect(a).to.equal(b)\n'],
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
  const { status, output } = migrate('--write', '.')
  assert.equal(status, 1)
  assertIncludes(
    output,
    'a.js:3: bug: `throw` is never called',
    'a.js:4: a negated deep',
    'a.js:5: bug: it is never awaited',
    'a.js:6: the chain is kept',
    'a.js:7: `purple`',
    'a.js:8: after `?.`',
    'semicolon',
    '1 assertion moved in 2 files',
    '2 bugs found',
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
  assertIncludes(migrate('--write', '.').output, 'add --globals', '0 assertions moved')
  assert.equal(migrate('--write', '--globals', '--to', 'node-test', '.').status, 1)
  assert.equal(
    read('a.mjs'),
    "import { expect as chaiExpect } from 'chai'\nimport { expect } from 'expect-grappa/node-test'\n\nexpect(a).to.strictly.equal(b)\nchaiExpect(f).to.change(g)\n",
  )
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

test('a wrong call exits with 2 and says why', () => {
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
    const { status, output } = migrate(...args)
    assert.deepEqual([status, output.includes(cause)], [2, true], output)
  }
  assert.deepEqual([migrate('--help').status, migrate('--help').stdout.startsWith('Usage')], [0, true])
})

test('the example in the docs is what it prints', () => {
  const [before, diff] = codeBlocksOf('docs/moving-over.md')
    .filter(({ mark }) => mark === 'migrate')
    .map(({ code }) => `${code}\n`)
  assert.equal(project({ 'test/cart.js': before }).migrate('test').stdout.replace(/^ $/gm, ''), diff)
})
