// Strict types, with each of a project's compilers.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const SLIPS = 'strict/slips.ts'
const LONGEST_ERROR = 400

/** Holds each line of `SLIPS` to its comment, which is a text that the line's error must have. */
function checkSlips(project, compiler) {
  const errors = project.typeErrors(compiler, [SLIPS], { types: ['node'] })
  assert.deepEqual(
    errors.filter((error) => !error.startsWith(SLIPS)),
    [],
  )
  const faults = readFileSync(join(project.cwd, SLIPS), 'utf8')
    .split('\n')
    .flatMap((line, index) => {
      const [, text] = /^[^/].*\) \/\/ (.*)/.exec(line) ?? []
      const error = errors.filter((one) => one.startsWith(`${SLIPS}(${index + 1},`)).join('\n')
      const isRight = text ? error.includes(text) && error.length <= LONGEST_ERROR : error === ''
      return isRight ? [] : `${line}\n${error || 'It compiles.'}`
    })
  assert.deepEqual(faults, [])
}

export function checkStrictTypes(project, name, files = [], compilers = ['typescript', 'typescript-newest']) {
  project.compile(`strict types ${name}`, ['strict/right.ts', 'wider.ts', ...files], { types: ['node'] }, compilers)
  for (const compiler of compilers)
    project.check(`strict types ${name} refuse each slip with ${compiler}`, () => checkSlips(project, compiler))
}
