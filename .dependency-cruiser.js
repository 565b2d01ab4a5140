// The rules for imports in `src`. They hold for type imports too, unless a rule says otherwise. docs/architecture.md draws them.

/** From the top down, as patterns for paths in `src`. A file may import from its own layer, and from the layers below it. */
export const LAYERS = [
  'entries/(?!index\\.ts)[^/]+$',
  'tools/generate/',
  'tools/eslint/',
  ...['cli', 'rewrite', 'find', 'translate', 'source'].map((folder) => `tools/migrate/${folder}/`),
  ...['cli', 'recorder', 'rules', 'source'].map((folder) => `tools/audit/${folder}/`),
  'tools/audit/[^/]+$',
  'tools/common/',
  'tools/[^/]+$',
  'plugins/[^/]+/',
  'plugins/[^/]+$',
  'entries/index\\.ts',
  'entries/common/',
  'runners/(?!common/)[^/]+/',
  'runners/common/',
  'startup/',
  'engine/[^/]+\\.ts',
  'engine/predicates/',
  'engine/runner-failures/',
  'engine/matchers/',
  'engine/chain/',
  'engine/guard/',
  'engine/suggestions/',
  'engine/failure/',
  'engine/grammar/',
  'engine/steps/',
  'engine/operators/',
  'engine/other-words/',
  'engine/types/',
  'engine/report/',
  'engine/values/',
  'engine/call-sites/',
  'runner-api/',
  'base/',
].map((layer) => `^src/${layer}`)

/** The engine's files that are small enough to run in every test file. */
const SMALL_ENGINE_FILES = '^src/engine/(grammar/word-lists|values/criteria|chain/awaited-chains)\\.ts'

const AT_RUN_TIME = { dependencyTypesNot: ['type-only'] }

const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to })

export default {
  forbidden: [
    rule('no-circle', 'Move what both files need into a third.', {}, { circular: true }),
    ...LAYERS.slice(1).map((layer, above) =>
      rule('no-upward-import', 'Imports run downward.', { path: layer }, { path: LAYERS.slice(0, above + 1) }),
    ),
    rule('no-import-to-unknown-layer', 'Add the folder to LAYERS.', {}, { path: '^src/', pathNot: LAYERS }),
    rule('no-import-from-unknown-layer', 'Add the folder to LAYERS.', { path: '^src/', pathNot: LAYERS }, {}),
    rule(
      'no-import-from-a-sibling',
      'Each runner, plugin and tool stands alone. Move what they share below them.',
      { path: '^src/(runners|plugins|tools)/([^/]+)/' },
      { path: '^src/$1/[^/]+/', pathNot: '^src/$1/($2|common)/' },
    ),
    rule(
      'plugins-use-the-root',
      'A plugin has only what the package exports, and our access to Node and to the real timers.',
      { path: '^src/(plugins/|entries/(http|fs)\\.ts)' },
      { path: '^src/', pathNot: '^src/(plugins/|entries/index\\.ts|base/(node|timers)\\.ts)' },
    ),
    rule(
      'startup-stays-small',
      'This import would run in every test file. Reach the engine through engine().',
      { path: ['^src/(startup|runners)/', SMALL_ENGINE_FILES] },
      { path: '^src/engine/', pathNot: SMALL_ENGINE_FILES, ...AT_RUN_TIME },
    ),
    rule(
      'runners-use-core',
      'A second copy of this file would be built into the entry. Import startup/core.ts.',
      { path: '^src/runners/' },
      { path: '^src/startup/', pathNot: '^src/startup/core\\.ts', ...AT_RUN_TIME },
    ),
    rule(
      'no-node-module',
      'This code runs in browsers too. Use withNode from base/node.ts.',
      { path: '^src/(runners/(?!node-test/|bun/)|startup|engine|runner-api|base|plugins/http)' },
      { dependencyTypes: ['core'], ...AT_RUN_TIME },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    // The generated type `Chain` lists every operator's call, and each call returns a `Chain`. No order of files can undo that.
    doNotFollow: { path: ['node_modules', '\\.generated\\.ts$'] },
  },
}
