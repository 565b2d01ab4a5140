// The table of other libraries' words, and our way to say each. It is used by the error for an unknown word,
// docs/moving-over.md, `migrate` and the lint rules.
import { CHAI, CHAI_AS_PROMISED, SINON_CHAI } from './chai.js'
import { EARL } from './earl.js'
import { GUESSES } from './guesses.js'
import { JEST_EXTENDED } from './jest-extended.js'
import type { Row } from './row.js'
import { RUNNERS } from './runners.js'

/** The rows of each library. If several libraries have the same word, a look-up finds the first library's row. */
export const OTHER_WORDS: Record<string, readonly Row[]> = {
  'Jest and Vitest': RUNNERS,
  chai: CHAI,
  'sinon-chai': SINON_CHAI,
  'chai-as-promised': CHAI_AS_PROMISED,
  'jest-extended': JEST_EXTENDED,
  earl: EARL,
  'Plain guesses': GUESSES,
}
