// Holds the table of other libraries' words to the installed libraries: every name has a row, and every row is run.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { describe, test } from 'node:test'
import * as jestDom from '@testing-library/jest-dom/matchers'

import * as earl from 'earl'
import { fromMatchers, matchers, should, withChains } from 'expect-grappa'
import { fn } from 'jest-mock'
import sinon from 'sinon'
import { z } from 'zod'
import { wordOfMatcher } from '../../src/base/word-forms.ts'
import { wordsIn } from '../../src/engine/other-words/row.ts'
import { OTHER_WORDS } from '../../src/engine/other-words/table.ts'
import { section, thrownBy } from '../support/failures.js'
import { tableUnder } from '../support/markdown.js'
import {
  caller,
  chai,
  chaiWords,
  extended,
  extendedExpect,
  jestExpect,
  namesOn,
  promisedWords,
  sinonChaiWords,
} from '../support/peers.js'
import { succeed } from '../support/processes.js'

const jestNames = Object.keys(jestExpect(0)).filter((name) => name.startsWith('to'))
const ours = withChains(jestExpect)
const chaiExpect = (subject) => chai.expect(subject).to
const sinonSpy = (body) => sinon.spy(body)

/** In a process of its own, since Vitest changes chai and takes over Jest's global state. */
function vitestNames() {
  const script = `import { expect } from 'vitest'; console.log(Object.getOwnPropertyNames(Object.getPrototypeOf(expect(0))).join(' '))`
  return succeed(process.execPath, ['--input-type=module', '--eval', script]).stdout.match(/\bto[A-Z]\w+/g)
}

const PEERS = {
  'Jest and Vitest': {
    names: [...jestNames, ...vitestNames()],
    expect: jestExpect,
    // Of those that only Vitest has, our side alone is run.
    has: (words) => jestNames.includes(wordsIn(words)[0]),
  },
  chai: { names: chaiWords, expect: chaiExpect },
  'sinon-chai': { names: sinonChaiWords, expect: chaiExpect, mock: sinonSpy, oursToo: true },
  'chai-as-promised': { names: promisedWords, expect: chaiExpect },
  'jest-extended': { names: Object.keys(extended), expect: extendedExpect },
  earl: {
    names: namesOn(earl.expect(0)).filter((name) => name.startsWith('to')),
    expect: earl.expect,
    mock: earl.mockFn,
  },
  'Plain guesses': { names: [], has: () => false },
}

async function passes(expect, mock, words, input) {
  const called = caller(mock)
  const [earlier, other, later] = [called([]), called([]), called([])]
  const scope = { expect, should, z, called, earlier, other, later, state: { n: 0 }, one: {} }
  // The subject is made first, so that a slip in the input column cannot count as a failing assertion.
  const prepare = new Function(
    ...Object.keys(scope),
    `const subject = (${input}); return async () => { await expect(subject).${words} }`,
  )
  const error = await prepare(...Object.values(scope))().catch((thrown) => thrown)
  assert.doesNotMatch(
    String(error?.message),
    /is not a function|is not defined|Invalid Chai| makes no sense\n|Cannot read/,
    words,
  )
  return error === undefined
}

/** The report for a guess at a word, if the word is none of ours. */
function reportFor(words) {
  const error = thrownBy(() => words.reduce((chain, word) => chain[word], should(undefined).have.been))
  return /is no word here|cannot follow/.test(error?.message) ? error.message : undefined
}

const ROWS = Object.values(OTHER_WORDS).flat()

for (const [library, rows] of Object.entries(OTHER_WORDS)) {
  const { names, expect, mock = fn, oursToo, has = () => true } = PEERS[library]

  describe(library, () => {
    test('every name has a row', () => {
      const listed = rows.flatMap(({ theirs }) => theirs.flatMap(wordsIn))
      assert.deepEqual(
        [...new Set(names)].filter((name) => !listed.includes(name)),
        [],
      )
    })

    for (const { theirs, ours: here, passesOn, failsOn, note } of rows) {
      test(theirs.join(', '), async () => {
        for (const words of theirs.map(wordsIn)) {
          const report = reportFor(words)
          if (!report) continue
          // Another library may have the same word, and its row then gives the answer.
          const rivals = ROWS.filter((row) => row.theirs.some((spelling) => wordsIn(spelling)[0] === words[0]))
          const answer = section(report, 'How to fix')
          assert.ok(
            rivals.some((row) => answer.includes(row.ours ? `).${row.ours}` : row.note)),
            report,
          )
          assert.doesNotMatch(report, /did you mean|Accessors:/)
        }
        if (!here) return assert.ok(note, 'a row with no counterpart says why')
        for (const way of [
          ...theirs.filter(has).map((words) => [expect, mock, words]),
          [ours, oursToo ? mock : fn, here],
        ]) {
          assert.equal(await passes(...way, passesOn), true, `${way[2]} on ${passesOn}`)
          assert.equal(await passes(...way, failsOn), false, `${way[2]} on ${failsOn}`)
        }
      })
    }
  })
}

test('a matcher’s name is answered as a chain word too', () => {
  const answers = {
    matchObject: 'to.have.subset(',
    match_object: 'to.have.subset(',
    strictEqual: 'to.equal(',
    containEqual: 'to.contain(',
    greaterThanOrEqual: 'to.be.at.least(',
    instanceof: 'to.be.instanceOf(',
    nil: 'to.be.none',
    'all.keys': 'to.have.only.keys(',
    'nested.property': 'to.have.path(',
    eventually: 'await expect(promise).resolves',

    subsetOf: 'should.be.oneOf(',
  }
  for (const [words, answer] of Object.entries(answers)) assert.ok(reportFor(words.split('.')).includes(answer), words)
  assert.match(thrownBy(() => should({}).match({ a: 1 })).message, /to\.have\.subset\(/)
})

test('a near spelling with another meaning is never offered', () => {
  for (const word of ['unsorted', 'unfrozen', 'nonpositive', 'infinite', 'inextensible', 'uncallable']) {
    assert.doesNotMatch(reportFor([word]), /did you mean/, word)
  }
})

test('no flat name is one of Jest’s, and the docs list those that a plugin may keep', () => {
  const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code)
  const sharedWith = (names) =>
    Object.keys(matchers)
      .filter((name) => names.includes(name))
      .sort()
  const listed = Object.fromEntries(
    tableUnder('Beside other plugins', 'docs/set-up.md').map(([plugin, names]) => [plugin, codeIn(names)]),
  )
  assert.deepEqual(sharedWith(jestNames), [])
  assert.deepEqual(listed, {
    'jest-extended': sharedWith(Object.keys(extended)),
    'jest-dom': sharedWith(Object.keys(jestDom)),
  })
})

test('the DOM recipe lists the words that jest-dom gives', () => {
  const [, section] = readFileSync('docs/recipes.md', 'utf8').split(/\n(?:\| After |## Testing Library)/)
  const { leftOut } = fromMatchers(jestDom, { subject: () => true })
  const names = Object.keys(jestDom).filter((name) => name.startsWith('to') && !leftOut.includes(name))
  assert.deepEqual(
    [...section.matchAll(/`(\w+)\(…?\)`/g)].map(([, word]) => word).sort(),
    names.map(wordOfMatcher).sort(),
  )
  assert.deepEqual(leftOut, ['toBeEmpty'])
})
