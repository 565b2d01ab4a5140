// Bundles each entry point's declarations, for ESM and for CommonJS. Both import the same shared files, so that a
// plugin's augmentation holds whichever format the plugin and its user load.
import { isAbsolute } from 'node:path'
import { type Plugin, rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import { ENTRIES } from './entries.js'

/**
 * Lines that an entry's augmentation needs: they load the augmented module, or make the entry a module. The bundler drops such
 * lines from the source, so they are added back.
 */
const FIRST_LINES: Record<string, string> = {
  jest: '/// <reference types="jest" />',
  http: "import 'expect-grappa'",
  fs: "import 'expect-grappa'",
  'strict-types': 'export {}',
}

/**
 * The bundler imports a public type from the first entry, by the alphabet, that exports it. That entry is Bun's, whose types need
 * Bun's own. The root exports the same names.
 */
const typesFromRoot: Plugin = {
  name: 'types-from-root',
  generateBundle(_, files) {
    for (const file of Object.values(files))
      if (file.type === 'chunk') file.code = file.code.replaceAll(" from './bun.", " from './index.")
  },
}

const bundle = await rollup({
  input: Object.fromEntries(ENTRIES.map((name) => [name, `src/entries/${name}.ts`])),
  external: (name, importer) => importer !== undefined && !name.startsWith('.') && !isAbsolute(name),
  plugins: [dts({ tsconfig: 'tsconfig.json' }), typesFromRoot],
  onwarn(warning) {
    // The `strict` entry has no types, and the helper types are private on purpose.
    if (warning.code !== 'EMPTY_BUNDLE' && !warning.message.includes('private shared type'))
      throw new Error(warning.message)
  },
})
for (const extension of ['d.ts', 'd.cts'])
  await bundle.write({
    dir: 'dist',
    entryFileNames: `[name].${extension}`,
    chunkFileNames: 'shared-[name].d.cts',
    banner: ({ name }) => FIRST_LINES[name] ?? '',
  })
