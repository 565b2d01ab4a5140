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

/** The entries share `core` and `engine`. The files named `import…` use top-level await, so CommonJS has twins of them. */
const imports = (extension: string): Plugin => ({
  name: 'imports',
  setup(build) {
    // A runner resolves each import anew in every test file, so an entry's modules reach `core` through one.
    build.onResolve({ filter: /^\..*\/core\.js$/, namespace: 'file' }, ({ importer }) =>
      isOurs(importer) ? { path: 'core', namespace: 'once' } : undefined,
    )
    build.onLoad({ filter: /^/, namespace: 'once' }, () => ({
      contents: `export { ${exportsOf('src/startup/core.ts').join(', ')} } from './core.js'`,
    }))
    build.onResolve({ filter: /^\..*\/(core|engine|entries\/index)\.js$|^\.\/index\.js$/ }, ({ path, importer }) =>
      isOurs(importer) ? { path: `./${basename(path, '.js')}${extension}`, external: true } : undefined,
    )
    if (extension !== '.cjs') return
    build.onResolve({ filter: /\/import(-engine)?\.js$/ }, ({ path, resolveDir, kind }) =>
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
  const esbuildPlugins = [imports(format === 'esm' ? '.js' : '.cjs'), licences]
  return [
    {
      ...shared,
      entry: { core: 'src/startup/core.ts', engine: 'src/engine/engine.ts' },
      inject: ['src/base/globals.ts'],
    },
    { ...shared, entry: sources(ENTRIES), esbuildPlugins },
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
