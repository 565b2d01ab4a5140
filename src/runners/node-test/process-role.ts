// `--import` reaches every process and Worker that inherits Node's options. A hook would start the test runner there, which
// then writes its events into their output.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isMainThread } from 'node:worker_threads'

const TEST_FILE = /(?:^|[\\/])(?:test|test-[^\\/]*|[^\\/]*[._-](?:test|spec))\.[cm]?[jt]sx?$/
const IMPORT = /^(?![ \t]*(?:\/[/*]|\*)).*?\b(?:from|import|require)\s*\(?\s*['"]([^'"]+)['"]/gm

/** Whether it imports the runner or our entry, itself or through a file beside it. */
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
  // `node --test` starts each file in a process of its own, unless it is told not to.
  if (execArgv.includes('--test') && !env.NODE_TEST_CONTEXT) return /test-isolation[= ]none/.test(execArgv.join(' '))
  const isPreloaded = /(?:^| )(?:--import|--require|-r)\b/.test(`${execArgv.join(' ')} ${env.NODE_OPTIONS ?? ''}`)
  const file = argv[1] ?? ''
  // A forked child has a channel to its parent. So has a test file in watch mode.
  const isForked = process.send !== undefined && !env.WATCH_REPORT_DEPENDENCIES
  if (isPreloaded && isForked) return false
  return !isPreloaded || TEST_FILE.test(file) || importsRunner(file)
}
