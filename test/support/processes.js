import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** A runner that is started from a test must not take itself for a worker of the outer one. */
function cleanEnvironment() {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|JEST_|NODE_TEST|npm_|NO_COLOR|FORCE_COLOR)/.test(name),
  )
  return Object.fromEntries(inherited)
}

/** Runs a command, and gives its exit status and all its output, with colour and without. */
export function run(command, args, { cwd = ROOT, env = {} } = {}) {
  const result = spawnSync(command, args, {
    cwd,
    env: { ...cleanEnvironment(), ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    // A runner that hangs must fail the check, and not stall the whole run.
    timeout: 15 * 60_000,
  })
  if (result.error) throw result.error
  return {
    status: result.status,
    stdout: result.stdout,
    coloured: result.stdout + result.stderr,
    output: stripVTControlCharacters(result.stdout + result.stderr),
  }
}

export function succeed(command, args, options) {
  const result = run(command, args, options)
  if (result.status !== 0)
    throw new Error(`${command} ${args.join(' ')} exited with ${result.status}:\n${result.output}`)
  return result
}

export const VITEST = 'node_modules/vitest/vitest.mjs'
export const JEST = 'node_modules/jest/bin/jest.js'
export const TSC = 'node_modules/typescript/bin/tsc'
