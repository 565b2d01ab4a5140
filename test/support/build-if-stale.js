// Builds the package unless the build is newer than all that it is made from. `npm ci` has just built it, for one.
import { execSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { changedAt } from './fresh-build.js'

// The folders count too, since deleting a file changes only its folder.
const sources = ['src', ...readdirSync('src', { recursive: true }).map((path) => join('src', path))]
const inputs = [...sources, 'package.json', 'package-lock.json', 'tsconfig.json', 'tsup.config.ts']
// The declarations are written after the scripts, so a build that failed has none.
const builtAt = changedAt('dist/index.d.cts') && changedAt('dist/engine.js')

if (inputs.some((path) => changedAt(path) >= builtAt)) execSync('npm run build', { stdio: 'inherit' })
