// Cases: a subject, a step, and its verdict. Each is run in both polarities, with strict mode and without.
import assert from 'node:assert/strict'
import { expect } from 'runner'
import { caseName, valueName, wordsOf } from './case-names.js'
import { assertIncludes, errorOf, thrownBy, verdictIn } from './failures.js'
import { leniently, withSettings, withStrictMode } from './strict-mode.js'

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

/** 'match', 'mismatch' or 'misuse', or 'refused' for a pass that strict mode has refused. */
function outcomeOf(error) {
  if (!error) return 'match'
  return error.context?.report.reasons.some((reason) => reason.startsWith('strict mode')) ? 'refused' : verdictIn(error)
}

/** Checks one case. `run(negated)` makes it anew each time, since iterators and mocks are used up. */
export function checkCase({ verdict, facts, isDoubted = false }, run) {
  for (const negated of [false, true]) {
    for (const strict of [false, true]) {
      const lenient = negated ? NEGATED[verdict] : verdict
      const wanted = strict && isDoubted && lenient === 'match' ? 'refused' : lenient
      const error = withStrictMode(strict, () => thrownBy(() => run(negated)))
      if (outcomeOf(error) === wanted) continue
      const how = `${negated ? 'Negated' : 'As written'}, ${strict ? 'in' : 'without'} strict mode`
      assert.fail(`${how}, the outcome is "${outcomeOf(error)}" and not "${wanted}".\n${error?.message ?? ''}`)
    }
  }
  const error = leniently(() => errorOf(() => run(verdict === 'match')))
  assertIncludes(factsIn(error), ...facts)
}

/** A test for each case that `make` gives, from `yes`, `no` or `misuse`. */
export function testCases(title, make) {
  describe(title, () => {
    for (const [at, one] of make().entries()) {
      const run = (negated) => {
        const { subject, lead, step } = make()[at]
        const chain = lead(expect(subject).to)
        return step(negated ? chain.not : chain)
      }
      // The low limit makes an endless iterator end soon.
      test(caseName(one, one.words ?? wordsOf(one.step)), () =>
        withSettings({ maxItems: 5000 }, () => checkCase(one, run)),
      )
    }
  })
}

export const equal = (verdict, a, b) =>
  Object.defineProperty(
    verdict(a, (it) => it.equal(b)),
    'words',
    { get: () => `.equal(${valueName(b)})` },
  )

/** Whether a change inside the value is seen. */
export const mutating = (verdict, value, mutate) =>
  Object.defineProperty(
    verdict(
      () => void mutate(value),
      (it) => it.change(() => value),
    ),
    'words',
    {
      get: () => `.change(${valueName(value)}) by ${wordsOf(mutate)}`,
    },
  )
