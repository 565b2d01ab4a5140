import { basename } from 'node:path'
import { buildSync, type Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'
import manifest from './package.json' with { type: 'json' }

const ENTRIES = Object.keys(manifest.exports).flatMap((path) =>
  path.endsWith('.json') ? [] : path.slice(2) || 'index',
)

function exportsOf(file: string): string[] {
  const { metafile } = buildSync({ entryPoints: [file], bundle: true, write: false, metafile: true, format: 'esm' })
  return Object.values(metafile.outputs)[0]!.exports
}

/** The entries share `core` and `engine`. The files named `import` use top-level await, so CommonJS has twins of them. */
const imports = (extension: string): Plugin => ({
  name: 'imports',
  setup(build) {
    // A runner resolves each import anew in every test file, so an entry's modules reach `core` through one.
    build.onResolve({ filter: /^[./]+\/core\.js$/, namespace: 'file' }, () => ({ path: 'core', namespace: 'once' }))
    build.onLoad({ filter: /^/, namespace: 'once' }, () => ({
      contents: `export { ${exportsOf('src/core.ts').join(', ')} } from './core.js'`,
    }))
    build.onResolve({ filter: /^[./]+\/(core|engine|index)\.js$/ }, ({ path }) => ({
      path: `./${basename(path, '.js')}${extension}`,
      external: true,
    }))
    if (extension !== '.cjs') return
    build.onResolve({ filter: /\/import\.js$/ }, ({ path, resolveDir, kind }) =>
      build.resolve(path.replace(/js$/, 'commonjs.ts'), { resolveDir, kind }),
    )
  },
})

const sources = (names: string[]): string[] => names.map((name) => `src/${name}.ts`)

function buildsFor(format: 'esm' | 'cjs'): Options[] {
  const shared: Options = {
    format,
    target: 'es2022',
    splitting: false,
    silent: true,
    removeNodeProtocol: false,
    external: ['vitest', '@jest/globals', 'expect', 'eslint'],
    ...(format === 'cjs' && { define: { 'import.meta.url': '__filename' } }),
  }
  const esbuildPlugins = [imports(format === 'esm' ? '.js' : '.cjs')]
  return [
    { ...shared, entry: sources(['core', 'engine']), inject: ['src/shared/globals.ts'] },
    { ...shared, entry: sources(ENTRIES), esbuildPlugins, dts: format === 'esm' },
  ]
}

export default defineConfig([
  ...buildsFor('esm'),
  ...buildsFor('cjs'),
  { entry: sources(['cli']), format: 'esm', target: 'es2022', silent: true, esbuildPlugins: [imports('.js')] },
])
