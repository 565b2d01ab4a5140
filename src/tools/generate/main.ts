// The generator's command. It always writes src/**/*.generated.ts, which are not committed. With the argument `docs`,
// it also writes the generated pages, which are committed.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chainTypes } from './chain-types.js'
import { operators, ROOT } from './definitions.js'
import { runnerTypes } from './runner-types.js'
import { HEADER } from './type-text.js'

function write(files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) writeFileSync(join(ROOT, path), text)
}

const constant = (name: string, value: unknown): string => `${HEADER}export const ${name} = ${JSON.stringify(value)}\n`

write({
  'src/engine/types/words.generated.ts': chainTypes(),
  ...runnerTypes(),
  'src/startup/flat-names.generated.ts': constant(
    'FLAT_NAMES',
    operators.flatMap(({ flat }) => flat),
  ),
})

// These modules import our plugins, which need the files written above, so they are loaded only here.
const { pluginWords } = await import('./plugin-definitions.js')
write({ 'src/tools/eslint/plugin-words.generated.ts': constant('OWN_PLUGIN_WORDS', pluginWords()) })
if (process.argv[2] === 'docs') write((await import('./reference.js')).generatedPages())
