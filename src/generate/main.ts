// `source` writes src/**/*.generated.ts, which are not committed. `docs` writes the generated pages, which are.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chainTypes } from './chain-types.js'
import { operators, ROOT } from './definitions.js'
import { hostTypes } from './host-types.js'
import { generatedPages } from './reference.js'
import { HEADER } from './type-text.js'

const files: Record<string, string> =
  process.argv[2] === 'docs'
    ? generatedPages()
    : {
        'src/types/words.generated.ts': chainTypes(),
        ...hostTypes(),
        'src/set-up/flat-names.generated.ts': `${HEADER}export const FLAT_NAMES = ${JSON.stringify(operators.flatMap(({ flat }) => flat))}\n`,
      }

for (const [path, text] of Object.entries(files)) writeFileSync(join(ROOT, path), text)
