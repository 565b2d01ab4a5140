// Walks the definitions, so that an operator, word, alias or flat name cannot be added without being tested.
import assert from 'node:assert/strict'
import { resolve } from 'node:path'
import { configure, should } from 'expect-grappa'
import { expect, matchReportFile } from 'runner'
import { negatedWordsOf } from '../../src/chain/grammar.js'
import { BUILT_INS } from '../../src/operators/built-ins.js'
import { isAccessor } from '../../src/operators/operator.js'
import { messageOf, thrownBy, verdictOf } from '../support/failures.js'
import { snake, speak } from '../support/speak.js'
import { despiteDoubt } from '../support/strict-mode.js'
import * as collections from './cases/collections.js'
import * as functions from './cases/functions.js'
import * as objects from './cases/objects.js'
import * as values from './cases/values.js'

const TABLES = { values, collections, objects, functions }
const CASES = Object.assign({}, ...Object.values(TABLES).map(({ cases }) => cases))
const NEGATED = { match: 'mismatch', mismatch: 'match', misuse: 'misuse' }
const operatorNamed = (name) => BUILT_INS.find(({ words }) => words[0] === name)

/** Each case of an operator, as a function that makes it anew: iterators and mocks are used up. */
function casesOf(name) {
  return Object.keys(NEGATED).flatMap((verdict) =>
    CASES[name]()[verdict].map((_, index) => ({ verdict, fresh: () => CASES[name]()[verdict][index] })),
  )
}

const chained = (...args) => despiteDoubt(() => chain(...args))

function chain(operator, { subject, args, lead = (chain) => chain, tail }, negated, words) {
  if (tail) {
    const chain = speak(lead(expect(subject).to), operator, args, words)
    return tail(negated ? chain.not : chain)
  }
  const chain = lead(expect(subject).to)
  // Without a tail there is no operator to negate after one that asserts nothing.
  const negatable = !operator.role?.prepares && !(operator.role?.follows && isAccessor(operator))
  return speak(negated && negatable ? chain.not : chain, operator, args, words)
}

const flat = (name, { subject, args }, negated) =>
  despiteDoubt(() => (negated ? expect(subject).not : expect(subject))[name](...args))
const belowFirstLine = (action) => thrownBy(action)?.message.replace(/.*/, '')

test('every operator has cases of each verdict, and there are no cases without an operator', () => {
  assert.deepEqual(Object.keys(CASES).sort(), BUILT_INS.map(({ words }) => words[0]).sort())
  for (const [name, cases] of Object.entries(CASES)) {
    for (const verdict of Object.keys(NEGATED)) assert.ok(cases()[verdict].length > 0, `${name} has no ${verdict}`)
  }
})

describe.each(BUILT_INS.map((operator) => [operator.words[0], operator]))('%s', (name, operator) => {
  const aliases = operator.aliases ?? []
  const phrasings = [
    ...operator.words,
    ...aliases.map((alias) => `${operator.words.at(-1)}.${alias}`),
    [operator.words[0], ...aliases.toReversed()].join('.'),
  ]
    // The one alias that changes the meaning.
    .filter((words) => !(name === 'contain' && /^(contain|include)s?\..*\bvalue\b/.test(words)))
    .flatMap((words) => [words, snake(words)])

  test('gives each verdict under every word and alias, in both spellings and polarities', () => {
    for (const { verdict, fresh } of casesOf(name)) {
      for (const words of new Set(phrasings)) {
        const about = `${words} on ${verdict} case of ${String(fresh().args.length)} arguments`
        assert.equal(
          verdictOf(() => chained(operator, fresh(), false, words)),
          verdict,
          about,
        )
        assert.equal(
          verdictOf(() => chained(operator, fresh(), true, words)),
          NEGATED[verdict],
          `not ${about}`,
        )
      }
      for (const word of negatedWordsOf(operator)) {
        assert.equal(
          verdictOf(() => chained(operator, fresh(), false, word)),
          NEGATED[verdict],
          word,
        )
      }
    }
  })

  const plainCases = casesOf(name).filter(({ fresh }) => !fresh().lead && !fresh().tail)

  for (const flatName of operator.flat ?? []) {
    test(`${flatName} gives the chain's verdicts and sections, and works as an asymmetric matcher`, () => {
      for (const { verdict, fresh } of plainCases) {
        for (const negated of [false, true]) {
          const sections = belowFirstLine(() => chained(operator, fresh(), negated))
          assert.equal(
            belowFirstLine(() => flat(flatName, fresh(), negated)),
            sections,
          )
          assert.equal(
            belowFirstLine(() => flat(snake(flatName), fresh(), negated)),
            sections,
          )
          const { subject, args } = fresh()
          const matcher = (negated ? expect.not : expect)[flatName](...args)
          assert.equal(
            despiteDoubt(() => matcher.asymmetricMatch(subject)),
            verdict === (negated ? 'mismatch' : 'match'),
          )
        }
      }
    })
  }

  if (!operator.role?.prepares && !operator.role?.follows) {
    test('as a condition, it matches only where the chain passes', () => {
      for (const { verdict, fresh } of plainCases.filter(({ verdict }) => verdict !== 'misuse')) {
        const { subject, args } = fresh()
        assert.equal(
          despiteDoubt(() => speak(should, operator, args).asymmetricMatch(subject)),
          verdict === 'match',
        )
      }
    })
  }
})

test.each(Object.keys(TABLES))('the reports for %s are as on file', async (table) => {
  const reports = Object.keys(TABLES[table].cases).flatMap((name) => {
    const cases = casesOf(name)
    const firstMismatch = cases.find(({ verdict }) => verdict === 'mismatch')
    return cases.map((one) => {
      const restore = configure({ information: one === firstMismatch })
      try {
        return messageOf(() => chained(operatorNamed(name), one.fresh(), one.verdict === 'match'))
      } finally {
        restore()
      }
    })
  })
  await matchReportFile(`${reports.join('\n\n========\n')}\n`, resolve(`test/shared/reports/${table}.txt`))
})
