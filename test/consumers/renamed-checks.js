// A later version of a runner may rename what it never promised. The guard must then still catch a fault, or say that it cannot,
// and a failure of the runner's own matcher must stand.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

function scriptsOf(project, packages) {
  return packages
    .map((name) => join(project.cwd, 'node_modules', name))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => [folder, file]))
    .filter(([, file]) => /\.[cm]?js$/.test(file) && !file.includes('node_modules'))
    .map((parts) => join(...parts))
}

/** Renames in the project's own copy of the runner, for the time of `work`. */
function withRenamed(project, names, work) {
  const originals = new Map()
  for (const { pattern, packages } of names) {
    for (const file of scriptsOf(project, packages)) {
      const text = readFileSync(file, 'utf8')
      const renamed = text.replace(new RegExp(pattern, `g${pattern.flags}`), (found, ...groups) => {
        const name = groups.find(Boolean)
        const end = found.lastIndexOf(name) + name.length
        return `${found.slice(0, end)}Renamed${found.slice(end)}`
      })
      if (renamed === text) continue
      if (!originals.has(file)) originals.set(file, text)
      writeFileSync(file, renamed)
    }
  }
  try {
    assert.ok(originals.size > 0, 'the runner has no such name')
    work()
  } finally {
    for (const [file, text] of originals) writeFileSync(file, text)
  }
}

/** The faults in the suite for Mocha and `node:test`, which have no matchers of their own. */
export const CHAIN_FAULTS = [/expect\(1\)\.to\.be stops before it asserts/, /was not awaited/]
const ALL_FAULTS = [...CHAIN_FAULTS, /\+ +"name": "Tea"/]

export function assertFaultsAreCaught({ status, output }, faults = ALL_FAULTS) {
  assert.notEqual(status, 0, output)
  for (const fault of faults) assert.match(output, fault)
  assert.doesNotMatch(output, /(?:FAIL.*|●|\d\)) +a (later )?right test|TypeError/)
}

export function checkRenamed(project, names, command, env, faults) {
  for (const name of names) {
    project.check(`with ${name.pattern} renamed`, () =>
      withRenamed(project, [name], () => assertFaultsAreCaught(project.run(command, env), faults)),
    )
  }
}

/** With neither Vitest's record nor its hooks. They are taken out of its main module, so `names` must make us import that. */
export function checkNoGuard(project, names, command) {
  project.check('a missing guard is announced', () => {
    const file = join(project.cwd, 'node_modules/vitest/dist/index.js')
    const original = readFileSync(file, 'utf8')
    const withoutHooks = (line) => line.replace(/(?:\w+ as )?\b(?:afterAll|onTestFinished), /g, '')
    writeFileSync(file, original.replace(/^export \{.*/gm, withoutHooks))
    try {
      withRenamed(project, names, () => {
        const { status, output } = project.run(command)
        assert.equal(output.match(/there is no guard/g)?.length, 1, output)
        assert.deepEqual([status, output.includes('expected 2 to be odd')], [1, true], output)
      })
    } finally {
      writeFileSync(file, original)
    }
  })
}
