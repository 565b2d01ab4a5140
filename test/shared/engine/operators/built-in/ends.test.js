import * as operators from '../../../../../src/engine/operators/built-in/ends.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { generate, naturals, promise, range } from '../../../../support/subjects.js'

describeOperators(operators, {
  startWith: () => ({
    match: [
      on('foo', 'f').says('that is how it starts', 'a value that starts with something other than "f"'),
      on([1, 2, 3], 1, 2),
      on({ a: 1, b: 2 }, 'a'),
      on(naturals(), 0, 1),
      on('Foo', 'fO').after((chain) => chain.ignoringCase),
    ],
    mismatch: [
      on('\ufeffid,name', 'id,').says(
        'a byte-order mark (U+FEFF) is extra at position 0',
        'it would match but for the BOM',
        'a value that starts with "id,"',
      ),
      on([1, 2], 1, 3).says('[1] is 2, not 3'),
      on([1], 1, 2).says('it has only 1 item'),
      on({ a: 1 }, 'b').says('key 0 is "a", not "b"'),
    ],
    misuse: [
      on(12, 1).says('the subject is the number 12, not a string, a collection, a map or a record'),
      on('12', 1).says('what is looked for in a string is the number 1, not a string'),
      on('ab', 'a', 'b').says('a string has one start, but 2 were given'),
    ],
  }),
  endWith: () => ({
    match: [
      on('foo', 'oo').says('that is how it ends', 'a value that ends with something other than "oo"'),
      on([1, 2, 3], 2, 3),
      on(new Map([['a', 1]]), 'a'),
      on('a b ', 'ab').after((chain) => chain.ignoringWhitespace),
    ],
    mismatch: [
      on('report.cvs', '.csv').says('position 9 is "s", not "v"', 'a value that ends with ".csv"'),
      on('done\n', 'done').says(
        'a line feed (U+000A) is extra at position 4',
        'it would match but for trailing whitespace',
      ),
      on('v', 'csv').says('"v" matches at the end, but the string is 2 characters too short'),
      on([1, 2], 1).says('[1] is 2, not 1'),
    ],
    misuse: [on(null, 'a').says('the subject is null, not a string, a collection, a map or a record')],
  }),
})

const pending = promise()

testCases('a list that is no longer than the part', () => [
  yes([1], (it) => it.endWith(1)),
  no([1], (it) => it.endWith(0, 1)).says('it has only 1 item'),
  no(generate(1), (it) => it.startWith(1, 2)).says('it has only 1 item'),
])

testCases('the report on many items, and on keys', () => [
  no(range(30), (it) => it.startWith(...range(30, () => -1))).says('[0] is 0, not -1', '… and more differences'),
  no({ a: 1, b: 2 }, (it) => it.endWith('x', 'b')).says('key 0 is "a", not "x"'),
])

testCases('arguments that make no sense', () => [
  misuse(Buffer.from('ab'), (it) => it.startWith('a', 98)).says('text or bytes must be the only argument'),
  misuse('a', (it) => it.startWith(pending)).says('an argument is a promise: an `await` is probably missing'),
])
