// Installs the packed package into real projects outside the checkout, and runs and compiles the suites in each.
// Arguments pick projects by name. KEEP=yes leaves them on disk.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { install, pack } from '../support/packages.js'
import { ROOT, succeed } from '../support/processes.js'
import { checkJestAudit, checkVitestAudit } from './audit-checks.js'
import { checkChai, checkJest, checkOldestTypeScript, checkVitest, checkWithoutRunner, Project } from './checks.js'
import { checkDom } from './dom-checks.js'
import { checkManual, checkWeight } from './manual-checks.js'
import { checkBun, checkOtherRunners, checkPlaywright } from './other-runner-checks.js'
import { checkMocha, checkNodeTest } from './plain-runner-checks.js'
import { checkLint, checkMigration } from './tool-checks.js'

const TYPESCRIPT = ['typescript@5.9', 'typescript-newest@npm:typescript@latest', '@types/node@24']
const LIBRARIES = ['expect-type', 'zod', 'valibot', 'mock-fs']
const SUITE = [...TYPESCRIPT, ...LIBRARIES]
const NEIGHBOURS = ['jest-extended', '@testing-library/jest-dom@6']
const JEST_NEIGHBOURS = [...NEIGHBOURS, 'jest-expect-message', 'jest-junit']
const jest = (major) => [...['jest', '@jest/globals', '@types/jest'].map((name) => `${name}@${major}`), 'ts-jest']

const BABEL = ['core', 'preset-env', 'preset-react', 'preset-typescript'].map((name) => `@babel/${name}@7`)
const COMPILERS = ['typescript@5.9', ...BABEL, '@swc/core', '@swc/jest']

const DOMS = ['jsdom@26', 'happy-dom', 'jest-environment-jsdom@30', '@happy-dom/jest-environment']
const DOM_CLIENTS = ['axios', 'whatwg-fetch', 'superagent', 'node-fetch@2', 'ky@2']

const LINT = ['typescript@5.9', 'typescript-eslint', 'eslint-plugin-jest', '@vitest/eslint-plugin', 'jest@30']

const withRenames = (project) => checkVitest(project, { renames: true })
const onNode = (major) => (project) =>
  checkNodeTest(new Project(project.cwd, tool(`node@${major}`, 'node/bin/node'), project.report))

const fromManual = (runner) => (project) => checkManual(project, runner, tarball)

const PROJECTS = {
  'manual-vitest': { check: fromManual('vitest') },
  'manual-jest': { check: fromManual('jest') },
  weight: { packages: [], check: checkWeight },
  'mocha-11': { packages: ['mocha@11'], check: checkMocha },
  'mocha-12': { packages: ['mocha@12'], check: checkMocha },
  'node-20': { packages: [], check: checkNodeTest },
  'node-22': { packages: [], check: onNode(22) },
  'node-24': { packages: [], check: onNode(24) },
  migration: {
    packages: ['mocha@11', 'chai', 'sinon', 'sinon-chai', 'chai-as-promised'],
    esm: true,
    check: checkMigration,
  },
  'eslint-9': { packages: [...LINT, 'eslint@9'], esm: true, check: checkLint },
  'eslint-10': { packages: [...LINT, 'eslint@10'], esm: true, check: checkLint },
  packed: { packages: [], check: checkWithoutRunner },
  git: { packages: [], fromGit: true, check: checkWithoutRunner },
  chai: { packages: [...TYPESCRIPT, '@vitest/expect@4', 'chai', '@types/chai'], node24: true, check: checkChai },
  'typescript-5.0': {
    packages: [...LIBRARIES, 'typescript@5.0', '@types/node@20', 'vitest@3.2', 'vite@5', '@types/jest@29'],
    esm: true,
    check: checkOldestTypeScript,
  },
  'bun-1.3': {
    packages: [...TYPESCRIPT, 'bun@1.3', '@types/bun@1.3'],
    esm: true,
    check: (project) => checkBun(project, { isNewest: false }),
  },
  bun: {
    packages: [...TYPESCRIPT, 'bun', '@types/bun'],
    esm: true,
    check: (project) => checkBun(project, { isNewest: true }),
  },
  playwright: { packages: [...TYPESCRIPT, '@playwright/test'], esm: true, check: checkPlaywright },
  dom: {
    packages: [...DOMS, ...DOM_CLIENTS, 'vitest@4', 'jest@30', '@babel/preset-env@7'],
    node24: true,
    check: checkDom,
  },
  'other-runners': {
    packages: ['bun', 'deno', '@types/node@24', '@playwright/test'],
    esm: true,
    check: checkOtherRunners,
  },
  'vitest-3.2-vite-5': { packages: [...SUITE, 'vitest@3.2', 'vite@5'], esm: true, check: withRenames },
  // In this one release, some of Vitest's matchers are getters.
  'vitest-4.1.0-vite-6': { packages: [...SUITE, 'vitest@4.1.0', 'vite@6'], esm: true, check: checkVitest },
  'vitest-4-vite-8': {
    packages: [...SUITE, ...NEIGHBOURS, 'vitest@4', 'vite@8', 'jsdom@26'],
    esm: true,
    check: (project) => checkVitest(project, { neighbours: true, renames: true }),
  },
  'vitest-5': { packages: [...SUITE, 'vitest@5'], esm: true, node24: true, check: withRenames },
  'jest-29': {
    packages: [...SUITE, ...JEST_NEIGHBOURS, ...jest(29), 'jest-environment-jsdom@29', 'jest-jasmine2@29'],
    check: checkJest,
  },
  'jest-30': {
    packages: [...SUITE, ...JEST_NEIGHBOURS, ...jest(30), 'jest-environment-jsdom@30', 'jest-jasmine2@30'],
    check: checkJest,
  },
  'audit-vitest-3.2': { packages: ['vitest@3.2', 'vite@5'], esm: true, check: checkVitestAudit },
  'audit-vitest-4.1.0': { packages: ['vitest@4.1.0'], esm: true, check: checkVitestAudit },
  'audit-vitest-4': { packages: ['vitest@4'], esm: true, check: checkVitestAudit },
  'audit-vitest-5': { packages: ['vitest@5'], esm: true, node24: true, check: checkVitestAudit },
  'audit-jest-29': { packages: [...jest(29), ...COMPILERS], check: checkJestAudit },
  'audit-jest-30': { packages: [...jest(30), ...COMPILERS], check: checkJestAudit },
  'pnpm-vitest-4-vite-7': { packages: [...SUITE, 'vitest@4', 'vite@7'], esm: true, pnpm: true, check: checkVitest },
  'pnpm-jest': {
    packages: [...SUITE, ...jest(30), 'jest-util@30'],
    pnpm: true,
    check: (project) => checkJest(project, { hoisted: false }),
  },
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PROJECTS)
const unknown = chosen.find((name) => !Object.hasOwn(PROJECTS, name))
if (unknown) throw new Error(`There is no project "${unknown}". There are: ${Object.keys(PROJECTS).join(', ')}.`)

const home = realpathSync(mkdtempSync(join(tmpdir(), 'expect-grappa-')))
const tarball = pack(ROOT, home)
const plugin = pack(join(ROOT, 'test/consumers/plugin'), home)
const tally = { passed: 0, failed: 0 }

/** A tool from the registry, installed on first use. */
function tool(spec, path) {
  const cwd = join(home, `tool-${spec}`)
  if (mkdirSync(cwd, { recursive: true })) install(cwd, [spec])
  return join(cwd, 'node_modules', path)
}

function setUp(cwd, { packages, fromGit, pnpm, esm }) {
  mkdirSync(cwd)
  if (!packages) return
  const ours = fromGit ? `git+${pathToFileURL(ROOT)}` : tarball
  const all = [ours, ...packages, ...(packages.includes('zod') ? [plugin] : [])]
  const manifest = { type: esm ? 'module' : 'commonjs' }
  if (!pnpm) return install(cwd, all, manifest)
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest))
  const unhoisted = ['--config.hoist=false', '--config.public-hoist-pattern=', '--ignore-scripts']
  succeed(process.execPath, [tool('pnpm@10', 'pnpm/bin/pnpm.cjs'), 'add', ...unhoisted, ...all], { cwd })
}

for (const name of chosen) {
  const report = (title, work) => {
    try {
      work()
      tally.passed++
      console.log(`ok   ${name}: ${title}`)
    } catch (error) {
      tally.failed++
      console.log(`FAIL ${name}: ${title}\n${error.message}`)
    }
  }
  const cwd = join(home, name)
  setUp(cwd, PROJECTS[name])
  PROJECTS[name].check(
    new Project(cwd, PROJECTS[name].node24 ? tool('node@24', 'node/bin/node') : process.execPath, report),
  )
}

if (process.env.KEEP === 'yes') console.log(`The projects are in ${home}`)
else rmSync(home, { recursive: true })
console.log(`${tally.passed} passed, ${tally.failed} failed`)
process.exitCode = tally.failed > 0 ? 1 : 0
