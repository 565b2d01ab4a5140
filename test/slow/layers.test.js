// Plants imports in a copy of the source, and checks that the rules in .dependency-cruiser.js report each.
import assert from 'node:assert/strict'
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { after, test } from 'node:test'
import { ROOT, run } from '../support/processes.js'

const PLANTED = [
  ['no-upward-import', 'engine/values/planted.ts', 'runners/jest/circus.ts'],
  ['no-upward-import', 'engine/values/planted.ts', 'startup/core.ts'],
  ['no-upward-import', 'base/planted.ts', 'engine/values/kind.ts', 'type'],
  ['no-upward-import', 'engine/steps/planted.ts', 'engine/grammar/phrase.ts', 'type'],
  ['no-upward-import', 'runner-api/planted.ts', 'engine/types/words.generated.ts', 'type'],
  ['no-upward-import', 'tools/migrate/source/planted.ts', 'tools/migrate/cli/command.ts'],
  ['no-circle', 'engine/values/misuse.ts', 'engine/values/equality.ts', 'type'],
  ['no-import-from-unknown-layer', 'engine/new-folder/planted.ts', 'base/settings.ts'],
  ['no-import-to-unknown-layer', 'engine/chain/planted.ts', 'engine/new-folder/planted.ts'],
  ['no-import-from-a-sibling', 'runners/mocha/planted.ts', 'runners/jest/circus.ts'],
  ['plugins-use-the-root', 'plugins/http/clients/planted.ts', 'engine/report/show.ts'],
  ['startup-stays-small', 'startup/planted.ts', 'engine/report/show.ts'],
  ['runners-use-core', 'runners/jest/planted.ts', 'startup/load-engine.ts'],
  ['no-node-module', 'engine/report/planted.ts', 'node:fs'],
]

const cwd = mkdtempSync(join(tmpdir(), 'expect-grappa-'))
after(() => rmSync(cwd, { recursive: true }))
for (const name of ['src', 'package.json', '.dependency-cruiser.js'])
  cpSync(join(ROOT, name), join(cwd, name), { recursive: true })
symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'))
const cruise = (...flags) => run('npx', ['depcruise', 'src', ...flags], { cwd })

const before = cruise()
for (const [, from, to, kind = ''] of PLANTED) {
  const path = to.startsWith('node:') ? to : `./${relative(dirname(from), to).replace(/ts$/, 'js')}`
  mkdirSync(join(cwd, 'src', dirname(from)), { recursive: true })
  appendFileSync(join(cwd, 'src', from), `import ${kind} { planted } from '${path}'\n`)
}
const { violations } = JSON.parse(cruise('--output-type=json').stdout).summary

test('the source passes as it is, and fails with the planted imports', () => {
  assert.equal(before.status, 0, before.output)
  assert.notEqual(cruise().status, 0)
})

for (const [rule, from, to, kind = 'run-time'] of PLANTED) {
  test(`${rule} reports a ${kind} import of ${to} in ${from}`, () => {
    const reported = violations
      .filter((violation) => violation.rule.name === rule)
      .map((violation) => [violation.from, violation.to, ...(violation.cycle ?? []).map(({ name }) => name)])
    const wanted = [`src/${from}`, to.startsWith('node:') ? to.slice(5) : `src/${to}`]
    assert.ok(
      reported.some((files) => wanted.every((file) => files.includes(file))),
      JSON.stringify(reported),
    )
  })
}
