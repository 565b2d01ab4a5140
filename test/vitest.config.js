import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export const here = (path) => fileURLToPath(new URL(path, import.meta.url))

export default defineConfig({
  root: here('..'),
  resolve: { alias: { runner: here('support/vitest.js'), libraries: here('support/vitest-libraries.js') } },
  test: {
    include: ['test/shared/**/*.test.js'],
    setupFiles: ['dist/vitest.js', 'dist/strict.js'],
    globalSetup: ['test/support/fresh-build.js'],
    globals: true,
    pool: 'threads',
    maxWorkers: '100%',
    testTimeout: 180_000,
    // As it would be in node_modules.
    server: { deps: { external: [/\/dist\/(?!(vitest|strict)\.js)/] } },
  },
})
