import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export function findChromium() {
  const path = process.env.PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find(existsSync)
  if (!path) throw new Error('There is no chromium on PATH. On Debian: apt-get install chromium')
  return path
}
