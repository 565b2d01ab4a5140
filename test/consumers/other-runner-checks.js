// Bun, Playwright and Deno.
import assert from 'node:assert/strict'
import { findChromium } from '../support/chromium.js'
import { run, succeed } from '../support/processes.js'

/** Bun prints each test's errors, and then its verdict and title. */
function checkTitles(output, amount) {
  const results = [...output.matchAll(/([^]*?)^\((pass|fail)\) (?:.* > )?(.*?)(?: \[[\d.]+ms\])?$/gm)].slice(0, amount)
  assert.match(output, new RegExp(`Ran ${amount} tests`))
  for (const [, printed, verdict, title] of results) {
    const [, text] = /^fails: (.*)/.exec(title) ?? []
    const withoutCode = printed.replace(/^ *\d+ \|.*$/gm, '')
    assert.ok(text ? verdict === 'fail' && withoutCode.includes(text) : verdict === 'pass', `${title}:\n${printed}`)
  }
  assert.equal(results.length, amount, output)
}

export function checkBun(project, { isNewest }) {
  project.add('bun')
  const bun = (...args) => run('node_modules/.bin/bun', ['test', ...args], { cwd: project.cwd })
  const files = ['passing.test.ts', 'guard.test.ts', 'required.test.cjs', isNewest ? 'newest.test.js' : 'older.test.js']
  const preloaded = ['--preload', 'expect-grappa/bun']
  for (const [name, flags] of [
    ['preloaded', preloaded],
    ['imported', []],
  ]) {
    project.check(name, () =>
      checkTitles(bun(...flags, ...files.map((file) => `./${file}`)).output, isNewest ? 19 : 15),
    )
    project.check(`chains of no known test, ${name}`, () => {
      const { status, output } = bun(...flags, './passing.test.ts', './no-test.test.ts')
      assert.equal(status, 1, output)
      assert.match(output, /expect\("outside"\)\.to\.equal stops[^]*expect\("concurrent"\)\.to\.be stops/)
    })
  }
  project.check('the entry outside Bun', () =>
    assert.match(project.run(['--import', 'expect-grappa/bun', '-e', '']).output, /works only under `bun test`/),
  )
  const typed = files.filter((file) => file.endsWith('.ts'))
  project.compile('the suite', typed, { types: ['bun'], module: 'preserve' })
}

export function checkPlaywright(project) {
  project.add('playwright')
  const options = { cwd: project.cwd, env: { CHROMIUM: findChromium() } }
  project.check('the suite', () =>
    assert.match(succeed('node_modules/.bin/playwright', ['test'], options).output, /8 passed/),
  )
  project.compile('the suite', ['page.spec.ts'], { types: ['node'] })
}

/** Deno, and the set-ups for Bun and Playwright that use the package's root. */
export function checkOtherRunners(project) {
  project.add('other-runners')
  const output = (name, ...args) => succeed(`node_modules/.bin/${name}`, args, { cwd: project.cwd }).output
  const deno = (file) =>
    run('node_modules/.bin/deno', ['test', '--allow-read', '--allow-env', file], { cwd: project.cwd })
  project.check('Bun', () => assert.match(output('bun', 'test', './bun.test.js'), /3 pass/))
  project.check('Deno', () => assert.match(deno('deno.test.js').output, /ok \| 1 passed/))
  project.check('Deno prints each section once', () => {
    const { output } = deno('deno-failing.test.js')
    assert.deepEqual(output.match(/^(Reasons|Where)$|a is 1, not 2/gm), ['Reasons', 'a is 1, not 2', 'Where'], output)
  })
  project.check('Playwright', () =>
    assert.match(output('playwright', 'test', 'playwright.spec'), /the soft chain was noted[^]*3 passed/),
  )
}
