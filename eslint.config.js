import js from '@eslint/js'
import globals from 'globals'
import tseslint from 'typescript-eslint'

/** From the top down. A layer may import only those below it. */
const LAYERS = ['set-up', 'inspect', 'hosts', 'chain', 'operators', 'other-words', 'report', 'values', 'shared']
const NO_NODE = { regex: '^node:', message: 'The source runs in browsers too.', allowTypeImports: true }

const restrict = (files, patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
})

const layering = LAYERS.map((layer, index) =>
  restrict(
    [`src/${layer}/**`],
    [NO_NODE, ...LAYERS.slice(0, index).map((upper) => ({ regex: `/${upper}/`, message: 'Imports run one way.' }))],
  ),
)

const stateKnowsAllTypes = restrict(
  ['src/shared/state.ts'],
  [{ regex: '^\\.\\./', message: 'Imports run one way.', allowTypeImports: true }],
)

const setUpStaysSmall = restrict(
  ['src/set-up/**', 'src/core.ts', 'src/runners/**'],
  [
    NO_NODE,
    {
      regex: `/(${LAYERS.slice(1, -1).join('|')})/(?!grammar\\.js)`,
      message: 'This would run in every test file. Reach it through engine().',
      allowTypeImports: true,
    },
  ],
)

const pluginsUseThePublicEntry = [
  ['src/plugins/*.ts', '../'],
  ['src/plugins/*/*.ts', '../../'],
  ['src/plugins/*/words/*.ts', '../../../'],
  ['src/{http,fs}.ts', './'],
].map(([files, toSource]) =>
  restrict(
    [files],
    [
      {
        regex: `^${toSource.replaceAll('.', '\\.')}(?!index\\.js$|plugins/)`,
        message: 'A plugin has only what the package exports.',
      },
    ],
  ),
)

export default tseslint.config(
  { ignores: ['dist', 'coverage', '**/*.generated.ts'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // Matchers, DOM nodes and Temporal values have a `toString` of their own, which their types here do not show.
      '@typescript-eslint/no-base-to-string': 'off',
    },
  },
  layering,
  stateKnowsAllTypes,
  setUpStaysSmall,
  restrict(['src/runners/node-test/process-role.ts'], []),
  pluginsUseThePublicEntry,
  {
    files: ['test/**'],
    languageOptions: { globals: { ...globals.node, ...globals.jest } },
    // Accessors assert when they are read.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
)
