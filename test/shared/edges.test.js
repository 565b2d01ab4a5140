// The corners of each operator and each kind of value. Every case has its verdict in both polarities, and its report on file.
import assert from 'node:assert/strict'
import { resolve } from 'node:path'
import { configure } from 'expect-grappa'
import { expect, matchReportFile } from 'runner'
import { errorOf, verdictOf } from '../support/failures.js'
import { despiteDoubt } from '../support/strict-mode.js'
import { operatorEdges } from './cases/operator-edges.js'
import { valueEdges } from './cases/value-edges.js'

const NEGATED = { match: 'mismatch', mismatch: 'match', misuse: 'misuse' }

configure({ maxItems: 5000 })

/** A case may lead up to the step that it is about. */
function run([, subject, step, lead = (chain) => chain], negated) {
  return despiteDoubt(() => step(negated ? lead(expect(subject).to).not : lead(expect(subject).to)))
}

function reportOn(one) {
  const { headline, reasons, expected, got, fix, information, difference } = errorOf(() => run(one, one[0] === 'match'))
    .context.report
  const parts = [
    ...reasons,
    expected && `expected: ${expected}`,
    got && `got: ${got}`,
    difference && 'with a diff',
    fix && `fix: ${fix}`,
    information?.length && `information: ${information}`,
  ]
  return [headline, ...parts.filter(Boolean)].join('\n').replaceAll('\n', '\n  ')
}

// An area's cases are made anew for each run, since iterators and mocks are used up.
describe.each(Object.entries({ 'operator-edges': operatorEdges, 'value-edges': valueEdges }))('%s', (file, areas) => {
  test.each(Object.keys(areas))('%s', (area) => {
    for (const negated of [false, true]) {
      for (const [at, one] of areas[area]().entries()) {
        assert.equal(
          verdictOf(() => run(one, negated)),
          negated ? NEGATED[one[0]] : one[0],
          `case ${at}, ${one[2]}`,
        )
      }
    }
  })

  test('the reports are as on file', async () => {
    const lines = Object.entries(areas).flatMap(([area, make]) => [`# ${area}`, ...make().map(reportOn)])
    await matchReportFile(`${lines.join('\n')}\n`, resolve(`test/shared/reports/${file}.txt`))
  })
})
