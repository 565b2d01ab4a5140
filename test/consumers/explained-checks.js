// Checks the Reasons that we add to the failures of a runner's own matchers.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { filesOf } from './guard-checks.js'

const REASONS = /\n\nReasons(\n {2}[▸ ] (?!at .*:\d+:\d+\)?$|at new ).*)+/m
/** The frames below the test's function vary with timing, and `expect` is reached through our proxy in Jest. */
const OTHER_FRAME = /\n +at (?!.*explained\.test).*/g

function failuresOf(project, command, SET_UP) {
  const [{ assertionResults }] = filesOf(project, command, { SET_UP })
  return assertionResults.map(({ fullName, status, failureMessages }) => {
    const text = stripVTControlCharacters(failureMessages.join('\n')).replace(/(async_id_symbol\)): \d+/g, '$1')
    return { title: fullName, status, text }
  })
}

/** Holds each test of `explained.test.ts` to its title, and to the runner's own failure in all but the Reasons. */
export function checkExplained(project, command, entry) {
  const [own, explained] = ['', entry].map((SET_UP) => failuresOf(project, command, SET_UP))
  assert.ok(own.length > 50 && own.length === explained.length)
  const problems = explained.flatMap(({ title, status, text }, at) => {
    const [, says] = /says: (.*)/.exec(title) ?? []
    const [reasons = ''] = REASONS.exec(text) ?? []
    const isRight = says ? reasons.includes(says) : reasons === ''
    const [rest, runners] = [text.replace(REASONS, ''), own[at].text].map((one) => one.replace(OTHER_FRAME, ''))
    if (status === 'failed' && isRight && rest === runners && !/watchedMatcher/.test(text)) return []
    return [`${title}\n${text}${rest === runners ? '' : `\nThe runner's own is:\n${own[at].text}`}`]
  })
  assert.equal(problems.length, 0, problems.join('\n\n'))
}

/** The Reasons are printed in the terminal, above a long diff, and in the JUnit report. The code frame is the test's. */
export function checkExplainedOutput(project, command, env) {
  const { output } = project.run(command, env)
  const junit = readFileSync(join(project.cwd, 'junit.xml'), 'utf8')
  for (const text of [output, junit]) assert.match(text, /Reasons\s+▸ position 1 is a no-break space/)
  assert.match(output, /\n\s+Reasons\s+▸ \[40\]\.name is .*\n.*\[70\]\.id is 70, not 0\s+- Expected/)
  assert.match(output, /\d+ ?\| +test\('says: position 1 is a no-break.*\n.*\|\s+\^/)
  assert.equal(output.match(/.*expect-grappa\/dist.*/g), null)
}
