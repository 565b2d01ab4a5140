// Checks that read a runner's JSON report, which has the same form in Vitest and in Jest.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'

export function filesOf(project, command, env) {
  const { output } = project.run([...command, '--outputFile=report.json'], env)
  const { testResults } = JSON.parse(readFileSync(join(project.cwd, 'report.json'), 'utf8'))
  assert.ok(testResults.length > 0, output)
  return testResults.sort((a, b) => a.name.localeCompare(b.name))
}

/** Holds each test to its title, "passes: …" or "fails: text", and each file to its "file fails: text" comment. */
export function checkTitles(project, command, env) {
  for (const { name, status, message, assertionResults: tests } of filesOf(project, command, env)) {
    const [, ofFile] = /^\/\/ file fails: (.*)/m.exec(readFileSync(name, 'utf8')) ?? []
    const about = `${basename(name)}:\n${message}`
    assert.ok(tests.length > 0, about)
    for (const { title, status, failureMessages } of tests.filter((test) => test.status !== 'skipped')) {
      const [, text] = /^fails: (.*)/.exec(title) ?? []
      const printed = stripVTControlCharacters(failureMessages.join('\n'))
      assert.equal(status, text ? 'failed' : 'passed', `${basename(name)}, "${title}":\n${printed}`)
      // Of a time-out, Vitest's report has only a stack.
      const isThere = text === 'time' ? /timed out|timeout|STACK_TRACE_ERROR/.test(printed) : printed.includes(text)
      assert.ok(!text || isThere, `"${title}":\n${printed}`)
      assert.ok(text !== 'time' || !printed.includes('was not awaited'), printed)
    }
    assert.equal(status, ofFile || tests.some(({ title }) => title.startsWith('fails')) ? 'failed' : 'passed', about)
    assert.ok(ofFile ? message.includes(ofFile) : !/suite failed to run|asserted nothing/.test(message), about)
  }
}

export function checkUntouched(project, command, entry) {
  const withoutStack = (text) => stripVTControlCharacters(text).replace(/\n +at .*/g, '')
  const verdicts = (SET_UP) =>
    filesOf(project, command, { SET_UP }).flatMap(({ assertionResults }) =>
      assertionResults.map(({ fullName, status, failureMessages }) => [
        fullName,
        status,
        failureMessages.map(withoutStack),
      ]),
    )
  const without = verdicts('')
  assert.ok(['passed', 'failed'].every((kind) => without.filter(([, status]) => status === kind).length > 4))
  assert.deepEqual(verdicts(entry), without)
}
