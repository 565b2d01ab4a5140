import { basename } from 'node:path'
import type { Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'
import manifest from './package.json' with { type: 'json' }

const ENTRIES = Object.keys(manifest.exports).flatMap((path) =>
  path.endsWith('.json') ? [] : path.slice(2) || 'index',
)

/** The entries share `core` and `engine`. The files named `import` use top-level await, so CommonJS has twins of them. */
const imports = (extension: string): Plugin => ({
  name: 'imports',
  setup(build) {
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
  { entry: sources(['cli']), format: 'esm', target: 'es2022', silent: true },
])
