// The tests that every operator gets: each of its cases under each of its words, aliases and flat names.
import assert from 'node:assert/strict'
import { should } from 'expect-grappa'
import { expect } from 'runner'
import { negatedWordsOf } from '../../src/engine/grammar/word-lists.js'
import { isAccessor, isOperator } from '../../src/engine/operators/operator.js'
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

function describeOperator(operator, make) {
  // Each case is made anew for each run, since iterators and mocks are used up.
  const cases = Object.keys(NEGATED).flatMap((verdict) =>
    make()[verdict].map((_, at) => ({ verdict, about: `${verdict} case ${at}`, fresh: () => make()[verdict][at] })),
  )
  const plainCases = cases.filter(({ fresh }) => !fresh().hasLead && !fresh().tail)

  test('has a match, a mismatch and a misuse, each with its verdict and its facts', () => {
    assert.deepEqual([...new Set(cases.map(({ verdict }) => verdict))], Object.keys(NEGATED))
    for (const { verdict, about, fresh } of cases) {
      checkCase({ ...fresh(), verdict }, (negated) => chain(operator, fresh(), negated), about)
    }
  })

  test('gives the same verdicts under every word and alias, in both spellings', () => {
    for (const { verdict, about, fresh } of cases) {
      for (const words of phrasingsOf(operator)) {
        const verdicts = [false, true].map((negated) =>
          lenientVerdictOf(() => chain(operator, fresh(), negated, words)),
        )
        assert.deepEqual(verdicts, [verdict, NEGATED[verdict]], `${words}, ${about}`)
      }
      for (const word of negatedWordsOf(operator)) {
        assert.equal(
          lenientVerdictOf(() => chain(operator, fresh(), false, word)),
          NEGATED[verdict],
          `${word}, ${about}`,
        )
      }
    }
  })

  for (const name of operator.flat ?? []) {
    test(`${name} gives the chain's verdicts and sections, and works as an asymmetric matcher`, () => {
      for (const { verdict, about, fresh } of plainCases) {
        for (const negated of [false, true]) {
          const sections = belowFirstLine(() => chain(operator, fresh(), negated))
          for (const spelling of [name, snake(name)]) {
            assert.equal(
              belowFirstLine(() => flat(spelling, fresh(), negated)),
              sections,
              about,
            )
          }
          const { subject, args } = fresh()
          const matcher = (negated ? expect.not : expect)[name](...args)
          assert.equal(
            leniently(() => matcher.asymmetricMatch(subject)),
            verdict === (negated ? 'mismatch' : 'match'),
            about,
          )
        }
      }
    })
  }

  if (operator.role?.prepares || operator.role?.follows) return
  test('as a condition, it matches only where the chain passes', () => {
    for (const { verdict, about, fresh } of plainCases.filter(({ verdict }) => verdict !== 'misuse')) {
      const { subject, args } = fresh()
      assert.equal(
        leniently(() => speak(should, operator, args).asymmetricMatch(subject)),
        verdict === 'match',
        about,
      )
    }
  })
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
