// The README and the recipes, as they are written, in a project fresh from `npm init`.
import assert from 'node:assert/strict'
import { cpSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { codeBlocksOf } from '../support/markdown.js'
import { JEST, succeed, TSC, VITEST } from '../support/processes.js'

const RUNNERS = {
  vitest: { command: [VITEST, 'run'], dom: 'jsdom', adapt: (code) => code },
  jest: {
    command: [JEST],
    dom: 'jest-environment-jsdom',
    adapt: (code) => code.replace(/^.*Not in Jest$/gm, '').replaceAll(/\bvi\./g, 'jest.'),
  },
}
const IN_STRICT_MODE = "test('strict', () => expect(() => expect(0).to.be.empty).toThrow('strict mode'))"
const WARNING = /warn|deprecat|\(!\)|TS\d{4}/i

export function checkManual(project, runner, tarball) {
  const { command, dom, adapt } = RUNNERS[runner]
  const npm = (...args) =>
    succeed('npm', [...args, '--no-audit', '--no-fund', '--prefer-offline'], { cwd: project.cwd })
  const write = (file, code) => writeFileSync(join(project.cwd, file), code)
  const passes = (count) => {
    const { output } = project.succeed(command)
    assert.match(output, new RegExp(`Tests:? +${count} passed`))
    assert.doesNotMatch(output.replaceAll('warns of', ''), WARNING)
    project.succeed([TSC, '--noEmit'])
  }

  const readme = codeBlocksOf('README.md')
  project.check('the README’s set-up', () => {
    const [install, ...files] = readme.filter(({ mark, output }) => mark === runner && !output).map(({ code }) => code)
    cpSync(tarball, join(project.cwd, basename(tarball)))
    npm('init', '--yes')
    assert.doesNotMatch(npm(...install.split(' ').slice(1)).output, /warn.*(expect-grappa|ERESOLVE|peer)/)
    for (const code of files) write(/^\/\/ (\S+)/.exec(code)[1], code)
    write('post.test.ts', `${adapt(readme.find(({ language }) => language === 'ts').code)}\n${IN_STRICT_MODE}`)
    passes(2)
  })
  project.check('the recipes', () => {
    const [imports, ...recipes] = codeBlocksOf('docs/recipes.md').map(({ code }) => code)
    npm('install', '--save-dev', '@testing-library/jest-dom', dom)
    for (const [n, code] of recipes.entries())
      write(`${n}.test.ts`, adapt(code.replace(/^(\/\*\*.*\n)?/, `$1${imports}\n`)))
    passes(2 + recipes.length)
  })
}

/** In a project that has nothing else. */
export function checkWeight(project) {
  project.check('at most 20 packages and 10 MB', () => {
    const { stdout } = succeed('npm', ['ls', '--all', '--parseable'], { cwd: project.cwd })
    const packages = stdout.match(/node_modules.*$/gm)
    const modules = join(project.cwd, 'node_modules')
    const files = readdirSync(modules, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
    const bytes = files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0)
    console.log(`     ${packages.length} packages, ${(bytes / 1e6).toFixed(1)} MB`)
    assert.ok(packages.length <= 20 && bytes <= 10e6, packages.join('\n'))
  })
}
