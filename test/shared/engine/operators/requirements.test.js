import { predicate, should } from 'expect-grappa'
import { expect } from 'runner'
import { misuse, no, testCases, yes } from '../../../support/cases.js'
import { generate, promise, throwing } from '../../../support/subjects.js'

const pending = promise()

testCases('what a test function gives', () => [
  ...[[true], [true, 'why'], [1, 'why'], ['a', ['why']], [0, 1], [false, 'why', 'more'], [], [null]].map((answer) =>
    yes(1, (it) => it.satisfy(() => answer)),
  ),
  ...[[false], [false, 'why'], [0, 'why'], ['', ['why', { a: 1 }]], [undefined, []], 0, null].map((answer) =>
    no(1, (it) => it.satisfy(() => answer)),
  ),
  no(1, (it) => it.satisfy(should.be.even)).says('it is the number 1'),
  no(1, (it) => it.satisfy(predicate(should.be.even))).says('it is the number 1'),
  no(1, (it) => it.satisfy(expect.any(String))).says('it is 1, which is not Any<String>'),
  misuse([pending], (it) => it.each(() => true)).says(
    'item 0: the subject is a promise: an `await` or `resolves` is probably missing',
  ),
  misuse(1, (it) => it.satisfy(generate)).says('the test function returned a generator, whose code has not run yet'),
  misuse(1, (it) => it.satisfy(throwing('text'))).says('the test function threw "text"'),
  misuse(1, (it) => it.satisfy(throwing({ name: 'AssertionError' }))).says(
    'the test function threw { name: "AssertionError" }',
  ),
  no(1, (it) => it.satisfy(throwing({ name: 'AssertionError', message: 'a\n\nb' }))).says('a', 'b'),
  no(1, (it) => it.satisfy(throwing({ matcherResult: {}, message: '\u001b[31mred\u001b[0m' }))).says('red'),
  no(1, (it) => it.satisfy(throwing({ message: 'expect(received).toBe(expected)' }))).says(
    'expect(received).toBe(expected)',
  ),
  misuse(1, (it) => it.satisfy(throwing({ message: 'expect(received) Matcher error' }))).says(
    'the test function threw { message: "expect(received) Matcher error" }',
  ),
  no(1, (it) => it.satisfy((n) => void should(n, 'a note').be.even)).says('a note', 'expected 1 to be even'),
])
