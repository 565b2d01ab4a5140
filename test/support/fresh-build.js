// Runs before the tests of the built package. On an old build they would pass, whatever the source says.
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

export const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

/** The source files that have changed since the build. */
export function newerThanBuild(root) {
  const builtAt = changedAt(join(root, 'dist/engine.js'))
  return readdirSync(join(root, 'src'), { recursive: true }).filter(
    (file) => /(?<!\.generated)\.ts$/.test(file) && changedAt(join(root, 'src', file)) > builtAt,
  )
}

export default function requireFreshBuild() {
  const [newer] = newerThanBuild(process.cwd())
  if (!newer) return
  throw new Error(
    `The build is older than src/${newer}. Run \`npm run build\`, or test the source with \`npm run dev\`.`,
  )
}
