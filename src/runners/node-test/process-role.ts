// Tells whether this process is meant to run tests. `node --import expect-grappa/node-test` also loads our entry in
// every child process and Worker that inherits Node's options. Adding a hook there would start the test runner, which
// would then write its events into their output.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isMainThread } from 'node:worker_threads'

const TEST_FILE = /(?:^|[\\/])(?:test|test-[^\\/]*|[^\\/]*[._-](?:test|spec))\.[cm]?[jt]sx?$/
const IMPORT = /^(?![ \t]*(?:\/[/*]|\*)).*?\b(?:from|import|require)\s*\(?\s*['"]([^'"]+)['"]/gm

/** Whether the file imports `node:test` or our entry, directly or through one relative import. */
function importsRunner(file: string, levels = 1): boolean {
  try {
    const names = Array.from(readFileSync(file, 'utf8').matchAll(IMPORT), ([, name]) => name!)
    if (names.includes('node:test') || names.includes('expect-grappa/node-test')) return true
    return (
      levels > 0 && names.some((name) => name.startsWith('.') && importsRunner(join(dirname(file), name), levels - 1))
    )
  } catch {
    return false
  }
}

export function runsTests(): boolean {
  const { argv, execArgv, env } = process
  if (!isMainThread) return false
  // `node --test` only starts a process for each file, and runs no test itself, unless isolation is turned off.
  if (execArgv.includes('--test') && !env.NODE_TEST_CONTEXT) return /test-isolation[= ]none/.test(execArgv.join(' '))
  const isPreloaded = /(?:^| )(?:--import|--require|-r)\b/.test(`${execArgv.join(' ')} ${env.NODE_OPTIONS ?? ''}`)
  const file = argv[1] ?? ''
  // `process.send` shows a forked child. A test file in watch mode has it too, and is known by the variable.
  const isForked = process.send !== undefined && !env.WATCH_REPORT_DEPENDENCIES
  if (isPreloaded && isForked) return false
  return !isPreloaded || TEST_FILE.test(file) || importsRunner(file)
}
