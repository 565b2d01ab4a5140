// The shared tests on `src`, with no build: for `npm run dev` and `npm run coverage`.
import { defineConfig } from 'vitest/config'
import onBuild, { here } from './vitest.config.js'

const HELD_FOLDERS = ['{chain,guard,suggestions,failure,grammar,steps,call-sites}', 'operators', 'values', 'report']
// These files act only when a test fails, ends or polls, or has no runner. Tests of that start a runner in another process, where
// coverage is not measured: `test/slow/every-runner`, `test/slow/explained` and `test/consumers`.
const RUN_IN_OTHER_PROCESSES = [
  'chain/{fake-clock,poll-loop,polled-matcher,polling,soft-and-poll}.ts',
  'failure/{runner-error,runner-output,where}.ts',
  'guard/guard.ts',
]

export default defineConfig({
  root: onBuild.root,
  resolve: {
    alias: [
      { find: /^expect-grappa$/, replacement: here('../src/entries/index.ts') },
      { find: /^expect-grappa\/(.+)$/, replacement: here('../src/entries/$1.ts') },
      { find: './flat-names.generated.js', replacement: here('support/flat-names.js') },
      { find: './operator-names.generated.js', replacement: here('../src/tools/generate/operator-names.ts') },
      ...Object.entries(onBuild.resolve.alias).map(([find, replacement]) => ({ find, replacement })),
    ],
  },
  test: {
    ...onBuild.test,
    setupFiles: ['src/entries/vitest.ts', 'src/entries/strict.ts'],
    globalSetup: [],
    // Vite drops the attribute that Node needs to import JSON.
    server: { deps: { inline: [/ajv\/dist\/refs/] } },
    coverage: {
      include: HELD_FOLDERS.map((folder) => `src/engine/${folder}/**`),
      exclude: RUN_IN_OTHER_PROCESSES.map((files) => `src/engine/${files}`),
      reporter: ['text', 'html'],
      thresholds: Object.fromEntries(
        HELD_FOLDERS.map((folder) => [`src/engine/${folder}/**`, { lines: 95, branches: 90 }]),
      ),
    },
  },
})
