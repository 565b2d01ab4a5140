import { basename, relative } from 'node:path'
import { buildSync, type Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'
import { ENTRIES } from './src/tools/generate/entries.js'
import { licences } from './src/tools/generate/licences.js'

function exportsOf(file: string): string[] {
  const { metafile } = buildSync({ entryPoints: [file], bundle: true, write: false, metafile: true, format: 'esm' })
  return Object.values(metafile.outputs)[0]!.exports
}

/** A bundled package has files named `core` and `index` too. */
const isOurs = (file: string): boolean => !relative('.', file).includes('node_modules')

/** A built file that entries import, with the paths of the source files that it stands for. */
interface Core {
  readonly source: string
  readonly standsFor: RegExp
}

const CORE: Core = { source: 'src/startup/core.ts', standsFor: /^\..*\/core\.js$/ }
const VITEST_CORE: Core = {
  source: 'src/entries/common/vitest-core.ts',
  standsFor: /^\..*\/(core|vitest\/set-up)\.js$/,
}

/** The entries share a core and the engine. The files named `import…` use top-level await, so CommonJS has twins of them. */
const imports = (extension: string, core = CORE): Plugin => ({
  name: 'imports',
  setup(build) {
    // A runner resolves each import anew in every test file, so an entry's modules reach the core through one.
    build.onResolve({ filter: core.standsFor, namespace: 'file' }, ({ importer }) =>
      isOurs(importer) ? { path: 'core', namespace: 'once' } : undefined,
    )
    build.onLoad({ filter: /^/, namespace: 'once' }, () => ({
      contents: `export { ${exportsOf(core.source).join(', ')} } from './${basename(core.source, '.ts')}.js'`,
    }))
    const builtApart = /^\..*\/(core|vitest-core|engine|entries\/index)\.js$|^\.\/index\.js$/
    build.onResolve({ filter: builtApart }, ({ path, importer }) =>
      isOurs(importer) ? { path: `./${basename(path, '.js')}${extension}`, external: true } : undefined,
    )
    if (extension !== '.cjs') return
    build.onResolve({ filter: /\/import(-engine(-now)?)?\.js$/ }, ({ path, resolveDir, kind }) =>
      build.resolve(path.replace(/js$/, 'commonjs.ts'), { resolveDir, kind }),
    )
  },
})

const sources = (names: string[]): string[] => names.map((name) => `src/entries/${name}.ts`)

function buildsFor(format: 'esm' | 'cjs'): Options[] {
  const shared: Options = {
    format,
    target: 'es2022',
    splitting: false,
    silent: true,
    removeNodeProtocol: false,
    external: ['vitest', '@jest/globals', 'expect', 'eslint', 'bun:test', '@playwright/test'],
    ...(format === 'cjs' && { define: { 'import.meta.url': '__filename' } }),
  }
  const extension = format === 'esm' ? '.js' : '.cjs'
  const entries = (entry: string[], core?: Core): Options => ({
    ...shared,
    entry: Object.fromEntries(entry.map((source) => [basename(source, '.ts'), source])),
    esbuildPlugins: [imports(extension, core), licences],
  })
  return [
    { ...shared, entry: [CORE.source], inject: ['src/base/globals.ts'] },
    entries([...sources(ENTRIES.filter((name) => name !== 'vitest')), VITEST_CORE.source]),
    entries(sources(['vitest']), VITEST_CORE),
  ]
}

/**
 * What only the command needs is bundled into it, and so is not installed. It is split, so that `audit` starts the tests without
 * loading Babel or the engine. Babel is CommonJS, and needs a `require`.
 */
const command: Options = {
  entry: sources(['cli']),
  format: 'esm',
  target: 'es2022',
  splitting: true,
  esbuildOptions: (options) => void (options.chunkNames = 'cli-[hash]'),
  silent: true,
  banner: { js: "import { createRequire } from 'node:module'\nconst require = createRequire(import.meta.url)" },
  esbuildPlugins: [imports('.js'), licences],
}

/** Each test process compiles this script under `expect-grappa audit`, with a `require` that has only Node's modules. */
const recorder: Options = {
  entry: sources(['recorder']),
  format: 'cjs',
  target: 'es2022',
  silent: true,
  removeNodeProtocol: false,
}

export default defineConfig([...buildsFor('esm'), ...buildsFor('cjs'), command, recorder])
