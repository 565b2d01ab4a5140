// Creates a folder with a package.json for each entry point, for tools that do not read `exports`. The folders are not
// committed.
import { mkdirSync, writeFileSync } from 'node:fs'
import manifest from '../../../package.json' with { type: 'json' }

for (const [path, target] of Object.entries(manifest.exports)) {
  if (path === '.' || typeof target === 'string') continue
  const folder = new URL(`../../../${path}/`, import.meta.url)
  const entry = { main: `.${target.require.default}`, types: `.${target.require.types}` }
  mkdirSync(folder, { recursive: true })
  writeFileSync(new URL('package.json', folder), `${JSON.stringify(entry, null, 2)}\n`)
}
