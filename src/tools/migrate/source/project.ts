// What the nearest package.json says about the suite.
import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { causeOf, readText, shown } from '../../common/files.js'

export const RUNNER_NAMES = ['vitest', 'jest', 'jest-globals', 'mocha', 'node-test'] as const
export type RunnerName = (typeof RUNNER_NAMES)[number]

export interface Project {
  readonly root: string | undefined
  readonly runner: RunnerName | undefined
  readonly isModule: boolean
  readonly dependencies: ReadonlySet<string>
  /** The version of TypeScript that is installed, or else the range that package.json asks for. */
  readonly typeScript: string | undefined
}

interface Manifest {
  readonly type?: string
  readonly scripts?: { readonly test?: string }
  readonly version?: string
  readonly dependencies?: Record<string, string>
  readonly devDependencies?: Record<string, string>
}

function rootAbove(path: string): string | undefined {
  if (existsSync(join(path, 'package.json'))) return path
  return dirname(path) === path ? undefined : rootAbove(dirname(path))
}

function readManifest(file: string): Manifest {
  try {
    return Object(JSON.parse(readText(file).replace(/^\ufeff/, ''))) as Manifest
  } catch (error) {
    throw new Error(`${shown(file)} cannot be read: ${causeOf(error)}`, { cause: error })
  }
}

function installedTypeScript(folder: string): string | undefined {
  const file = join(folder, 'node_modules/typescript/package.json')
  if (existsSync(file)) return readManifest(file).version
  return dirname(folder) === folder ? undefined : installedTypeScript(dirname(folder))
}

export function projectAt(path: string): Project {
  const root = rootAbove(resolve(path)) ?? rootAbove(process.cwd())
  const manifest = root === undefined ? {} : readManifest(join(root, 'package.json'))
  const ranges = { ...manifest.dependencies, ...manifest.devDependencies }
  const dependencies = new Set(Object.keys(ranges))
  const typeScript = (root && installedTypeScript(root)) ?? ranges.typescript
  const script = String(manifest.scripts?.test).replace(/\b(node|tsx)\b[^&|;]* --test\b/, 'node-test')
  const runner =
    RUNNER_NAMES.find((name) => new RegExp(`\\b_?${name}\\b`).test(script)) ??
    RUNNER_NAMES.find((name) => dependencies.has(name))
  return { root, runner, isModule: manifest.type === 'module', dependencies, typeScript }
}
