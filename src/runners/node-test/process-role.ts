// `--import` reaches every process and Worker that inherits Node's options. A hook would start the test runner there, which
// then writes its events into their output.
import { readFileSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'

const TEST_FILE = /(?:^|[\\/])(?:test|test-[^\\/]*|[^\\/]*[._-](?:test|spec))\.[cm]?[jt]sx?$/
const IMPORTS_RUNNER = /['"](?:node:test|expect-grappa\/node-test)['"]/

function importsRunner(file: string): boolean {
  try {
    return IMPORTS_RUNNER.test(readFileSync(file, 'utf8'))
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
  return !isPreloaded || TEST_FILE.test(file) || importsRunner(file)
}
