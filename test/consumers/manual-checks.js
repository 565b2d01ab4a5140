// The set-ups in the docs, the README's steps and the recipes, as they are written, in a project fresh from `npm init`.
import assert from 'node:assert/strict'
import { cpSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { codeBlocksOf } from '../support/markdown.js'
import { JEST, succeed, TSC, VITEST } from '../support/processes.js'

/** What msw needs from Jest, with or without us: some of its dependencies are ES modules. */
const JEST_FOR_MSW = {
  transform: { '\\.m?js$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }] },
  transformIgnorePatterns: ['/node_modules/(?!rettime/|until-async/|@open-draft/|msw/node_modules/)'],
}

const RUNNERS = {
  vitest: { command: [VITEST, 'run'], flags: ['--globals'], packages: ['jsdom'], adapt: (code) => code },
  jest: {
    command: [JEST],
    flags: [],
    packages: ['jest-environment-jsdom', 'jest-fixed-jsdom', '@babel/plugin-transform-modules-commonjs@7'],
    adapt: (code) =>
      code
        .replace(/^.*\/\/ In Jest, leave this line out\.$/gm, '')
        .replace(/^.*\/\/ In Jest: /gm, '')
        .replaceAll(/\bvi\./g, 'jest.'),
  },
}
const IN_STRICT_MODE = "test('strict', () => expect(() => expect(0).to.be.empty).toThrow('strict mode'))"
const WITH_STRICT_TYPES = "// @ts-expect-error\nvoid ((state: 'paid' | 'open') => expect(state).to.equal('payed'))"
const WARNING = /warn|deprecat|\(!\)|TS\d{4}/i

export function checkManual(project, runner, tarball) {
  const { command, flags, packages, adapt } = RUNNERS[runner]
  const npm = (...args) =>
    succeed('npm', [...args, '--no-audit', '--no-fund', '--prefer-offline'], { cwd: project.cwd })
  const write = (file, code) => writeFileSync(join(project.cwd, file), code)
  /** A block that is a whole file names that file in its first line. */
  const nameOf = (code) => /^\/\/ (\S+)/.exec(code)[1]
  const save = (code) => write(nameOf(code), code)
  const passes = (count) => {
    const { output } = project.succeed(command)
    assert.match(output, new RegExp(`Tests:? +${count} passed`))
    assert.doesNotMatch(output.replaceAll('warns of', ''), WARNING)
    project.succeed([TSC, '--noEmit'])
  }

  const readme = codeBlocksOf('README.md')
  const marked = (wanted) => readme.find(({ mark }) => mark === wanted)
  const [install, config, tsconfig] = codeBlocksOf('docs/set-up.md')
    .filter(({ mark }) => mark === runner)
    .map(({ code }) => code)

  project.check('the set-up for an empty project', () => {
    cpSync(tarball, join(project.cwd, basename(tarball)))
    npm('init', '--yes')
    assert.doesNotMatch(npm(...install.split(' ').slice(1)).output, /warn.*(expect-grappa|ERESOLVE|peer)/)
    for (const code of [config, tsconfig]) save(code)
    const chains = adapt(readme.find(({ language, mark }) => language === 'ts' && !mark).code)
    write('post.test.ts', [chains, IN_STRICT_MODE, WITH_STRICT_TYPES].join('\n'))
    passes(2)
  })
  project.check('the README’s first two steps', () => {
    assert.ok(install.startsWith(readme.find(({ language }) => language === 'sh').code))
    save(marked(runner).code)
    write('price.test.js', `test('a price', () => {\n${marked('failing').code}\n})`)
    const { output } = project.run([...command, ...flags, 'price'])
    assert.ok(output.includes(marked('failing').output.split('\n').at(-1).trim()), output)

    const { code, output: findings } = marked('audit')
    save(code)
    const cli = 'node_modules/expect-grappa/dist/cli.js'
    const { stdout } = project.run([cli, 'audit', '--', project.node, ...command, ...flags, 'cart'])
    assert.ok(stdout.includes(findings.split('\n\n')[0]), stdout)
    for (const file of ['price.test.js', nameOf(code)]) rmSync(join(project.cwd, file))
  })
  project.check('the README’s set-up file gives strict mode and the types', () => {
    const { code } = marked('set-up')
    save(adapt(code))
    save(config.replace(/\[.*\]/, `['./${nameOf(code)}']`))
    save(tsconfig.replaceAll(/, "expect-grappa.*?"/g, ''))
    passes(2)
  })
  project.check('the recipes', () => {
    const [imports, ...recipes] = codeBlocksOf('docs/recipes.md').map(({ code }) => code)
    npm('install', '--save-dev', '@testing-library/jest-dom', '@testing-library/dom', 'msw@2.15', ...packages)
    save(runner === 'jest' ? `${config}\nObject.assign(module.exports, ${JSON.stringify(JEST_FOR_MSW)})` : config)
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
