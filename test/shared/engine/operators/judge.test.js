import { accessor, matcher, use } from 'expect-grappa'
import { misuse, testCases } from '../../../support/cases.js'

use(
  accessor({ words: ['givesNull'], check: () => null }),
  accessor({ words: ['givesOne'], check: () => ({ pass: 1 }) }),
  accessor({ words: ['givesPromise'], check: async () => ({ pass: true }) }),
  accessor({
    words: ['recurses'],
    check: function check() {
      return [check()]
    },
  }),
  matcher({ words: ['takesNothing'], arity: 0, check: () => ({ pass: true }) }),
  matcher({ words: ['takesTwoOrThree'], arity: [2, 3], check: () => ({ pass: true }) }),
)

testCases('what a check gives', () => [
  ...['givesNull', 'givesOne', 'givesPromise', 'recurses'].map((word) => misuse(1, (it) => it[word])),
  misuse(1, (it) => it.takesNothing(1)).says('it takes no arguments, but was given 1'),
  misuse(1, (it) => it.takesTwoOrThree('a')).says('it takes at least 2 arguments, but was given 1'),
  misuse(1, (it) => it.takesTwoOrThree(1, 2, 3, 4)).says('it takes at most 3 arguments, but was given 4'),
])
