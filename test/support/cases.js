// Cases: a subject, a step, and its verdict. Each is run in both polarities, with strict mode and without.
import assert from 'node:assert/strict'
import { configure } from 'expect-grappa'
import { expect } from 'runner'
import { assertIncludes, errorOf, thrownBy, verdictIn, verdictOf } from './failures.js'
import { leniently, withStrictMode } from './strict-mode.js'

export const NEGATED = { match: 'mismatch', mismatch: 'match', misuse: 'misuse' }

export class Case {
  lead = (chain) => chain
  facts = []

  constructor(fields) {
    Object.assign(this, fields)
  }

  /** Puts words before the step. */
  after(lead) {
    return Object.assign(this, { lead, hasLead: true })
  }

  /** Its report has these texts, below the first line. For a match, that is the report of its negation. */
  says(...facts) {
    return Object.assign(this, { facts })
  }

  /** Strict mode refuses it, or for a mismatch its negation. Every other case must pass in strict mode too. */
  doubted() {
    return Object.assign(this, { isDoubted: true })
  }
}

const caseOf = (verdict) => (subject, step) => new Case({ verdict, subject, step })

export const yes = caseOf('match')
export const no = caseOf('mismatch')
export const misuse = caseOf('misuse')

function factsIn({ context: { report } }) {
  return [...report.reasons, report.expected, report.got, report.fix, ...(report.information ?? [])].join('\n')
}

/** Checks one case. `run(negated)` makes it anew each time, since iterators and mocks are used up. */
export function checkCase({ verdict, facts, isDoubted = false }, run, about) {
  for (const negated of [false, true]) {
    const wanted = negated ? NEGATED[verdict] : verdict
    const note = `${negated ? 'not ' : ''}${about}`
    assert.equal(
      leniently(() => verdictOf(() => run(negated))),
      wanted,
      note,
    )
    const error = withStrictMode(true, () => thrownBy(() => run(negated)))
    const isRefused = error?.context.report.reasons.some((reason) => reason.startsWith('strict mode')) ?? false
    assert.equal(
      isRefused,
      isDoubted && wanted === 'match',
      `in strict mode, ${note}: ${error?.message ?? 'it passed'}`,
    )
    if (!isRefused) assert.equal(error ? verdictIn(error) : 'match', wanted, `in strict mode, ${note}`)
  }
  const error = leniently(() => errorOf(() => run(verdict === 'match')))
  assertIncludes(factsIn(error), ...facts)
}

/** One test for a list of cases, each from `yes`, `no` or `misuse`. */
export function testCases(title, make) {
  test(title, () => {
    // So that an endless iterator ends soon.
    const restore = configure({ maxItems: 5000 })
    try {
      for (const [at, one] of make().entries()) {
        const run = (negated) => {
          const { subject, lead, step } = make()[at]
          const chain = lead(expect(subject).to)
          return step(negated ? chain.not : chain)
        }
        checkCase(one, run, `case ${at}, ${one.step}`)
      }
    } finally {
      restore()
    }
  })
}

export const equal = (verdict, a, b) => verdict(a, (it) => it.equal(b))

/** Whether a change inside the value is seen. */
export const mutating = (verdict, value, mutate) =>
  verdict(
    () => void mutate(value),
    (it) => it.change(() => value),
  )
