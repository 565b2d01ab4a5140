// The tests that every operator gets: each of its cases under each of its words, aliases and flat names.
import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect } from 'runner'
import { negatedWordsOf } from '../../src/engine/grammar/word-lists.js'
import { isAccessor, isOperator } from '../../src/engine/operators/operator.js'
import { argumentNames, caseName, wordsOf } from './case-names.js'
import { Case, checkCase, NEGATED } from './cases.js'
import { thrownBy, verdictOf } from './failures.js'
import { snake, speak } from './speak.js'
import { leniently } from './strict-mode.js'

class OperatorCase extends Case {
  /** Puts words behind an operator that asserts nothing by itself. */
  andThen(tail) {
    return Object.assign(this, { tail })
  }
}

/** A subject and the operator's arguments. */
export const on = (subject, ...args) => new OperatorCase({ subject, args })

function chain(operator, { subject, args, lead, tail }, negated, words) {
  const start = lead(expect(subject).to)
  if (tail) {
    const next = speak(start, operator, args, words)
    return tail(negated ? next.not : next)
  }
  // Without a tail there is no operator to negate after one that asserts nothing.
  const { prepares, follows } = operator.role ?? {}
  const isNegatable = !prepares && !(follows && isAccessor(operator))
  return speak(negated && isNegatable ? start.not : start, operator, args, words)
}

const flat = (name, { subject, args }, negated) => (negated ? expect(subject).not : expect(subject))[name](...args)
const belowFirstLine = (action) => thrownBy(action)?.message.replace(/.*/, '')
const lenientVerdictOf = (action) => leniently(() => verdictOf(action))

function phrasingsOf({ words, aliases = [] }) {
  const all = [
    ...words,
    ...aliases.map((alias) => `${words.at(-1)}.${alias}`),
    [words[0], ...aliases.toReversed()].join('.'),
  ]
  // `contain.value` is the one alias that changes the meaning.
  const isOtherOperator = (phrase) => words[0] === 'contain' && /^(contain|include)s?\..*\bvalue\b/.test(phrase)
  return new Set(all.filter((phrase) => !isOtherOperator(phrase)).flatMap((phrase) => [phrase, snake(phrase)]))
}

function checkEveryPhrasing(operator, verdict, fresh) {
  for (const words of phrasingsOf(operator)) {
    const verdicts = [false, true].map((negated) => lenientVerdictOf(() => chain(operator, fresh(), negated, words)))
    assert.deepEqual([words, ...verdicts], [words, verdict, NEGATED[verdict]])
  }
  for (const word of negatedWordsOf(operator))
    assert.deepEqual([word, lenientVerdictOf(() => chain(operator, fresh(), false, word))], [word, NEGATED[verdict]])
}

function checkFlatName(operator, name, verdict, fresh) {
  for (const negated of [false, true]) {
    const sections = belowFirstLine(() => chain(operator, fresh(), negated))
    for (const spelling of [name, snake(name)])
      assert.equal(
        belowFirstLine(() => flat(spelling, fresh(), negated)),
        sections,
      )
    const { subject, args } = fresh()
    const matcher = (negated ? expect.not : expect)[name](...args)
    const matches = verdict === (negated ? 'mismatch' : 'match')
    assert.equal(
      leniently(() => matcher.asymmetricMatch(subject)),
      matches,
      `expect.${negated ? 'not.' : ''}${name} should give ${matches}`,
    )
  }
}

/** `fresh` makes the case anew for each run, since iterators and mocks are used up. */
function describeCase(operator, verdict, fresh) {
  const one = { ...fresh(), verdict }
  const call = isAccessor(operator) ? '' : `(${argumentNames(one.args)})`
  describe(caseName(one, `.${operator.words[0]}${call}${one.tail ? wordsOf(one.tail) : ''}`), () => {
    test('in both polarities, with strict mode and without', () =>
      checkCase(one, (negated) => chain(operator, fresh(), negated)))
    test('under every word and alias, in both spellings', () => checkEveryPhrasing(operator, verdict, fresh))
    if (one.hasLead || one.tail) return
    for (const name of operator.flat ?? [])
      test(`as ${name}, with the same sections, and as an asymmetric matcher`, () =>
        checkFlatName(operator, name, verdict, fresh))
    if (verdict === 'misuse' || operator.role?.prepares || operator.role?.follows) return
    test('as a condition', () => {
      const { subject, args } = fresh()
      const matches = leniently(() => speak(should, operator, args).asymmetricMatch(subject))
      assert.equal(matches ? 'match' : 'mismatch', verdict)
    })
  })
}

function describeOperator(operator, make) {
  const cases = make()
  test('has a case for a match, a mismatch and a misuse', () => {
    assert.deepEqual(
      Object.keys(NEGATED).filter((verdict) => cases[verdict].length === 0),
      [],
    )
  })
  for (const verdict of Object.keys(NEGATED))
    for (const at of cases[verdict].keys()) describeCase(operator, verdict, () => make()[verdict][at])
}

/** `cases` has, by each operator's first word, a function that gives `{ match, mismatch, misuse }`: lists from `on`. */
export function describeOperators(file, cases) {
  const operators = Object.values(file).filter(isOperator)
  test('every operator of the file has cases', () => {
    assert.deepEqual(Object.keys(cases).sort(), operators.map(({ words }) => words[0]).sort())
  })
  for (const operator of operators) {
    const make = cases[operator.words[0]]
    if (make) describe(operator.words[0], () => describeOperator(operator, make))
  }
}
