// Shows the README's three steps on a small shop, under Vitest or, with the argument `jest`, under Jest. It exits with 0
// only if each step prints what it is meant to show.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { JEST, ROOT, run, TSC, VITEST } from '../support/processes.js'
import { checkFailingRun } from '../support/runner-output.js'

const COMMANDS = {
  vitest: [join(ROOT, VITEST), 'run', '--reporter=default'],
  jest: [join(ROOT, JEST), '--config=jest.config.js'],
}
const [runner = 'vitest'] = process.argv.slice(2)
if (!Object.hasOwn(COMMANDS, runner)) throw new Error(`The runner must be vitest or jest, and not "${runner}".`)

const cwd = join(ROOT, 'test/demo')

function show(title, args) {
  const result = run(process.execPath, args, { cwd })
  console.log(`\n${'='.repeat(100)}\n${title}\n${'='.repeat(100)}\n${result.output}`)
  return result
}

const showFailures = (title, file) =>
  checkFailingRun(show(title, [...COMMANDS[runner], file]), runner, [join(cwd, file)])

showFailures('Step 1. With one line of set-up, ordinary tests explain their failures.', 'explained.demo.js')

const audit = [join(ROOT, 'dist/cli.js'), 'audit', '--', process.execPath, ...COMMANDS[runner], 'audited.demo.js']
assert.match(
  show('Step 2. These tests all pass. The audit finds the two that check nothing.', audit).output,
  /never-ran[^]*accidental-throw[^]*2 findings/,
)

showFailures('Step 3. Chains say what is wrong, and strict mode fails one that is ambiguous.', 'chains.demo.js')

const compile = [join(ROOT, TSC), '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'types.demo.ts']
assert.match(show('Step 3, continued. Strict types find a misspelt value.', compile).output, /^[^\n]*'"admni"'.*\n$/)

console.log('The failures above are on purpose. The tests are in test/demo.')
