import { accidentalThrow } from './accidental-throw.js'
import { alwaysPresent } from './always-present.js'
import { asyncNotToThrow } from './async-not-to-throw.js'
import { blindEqual } from './blind-equal.js'
import { expectedUndefined } from './expected-undefined.js'
import { neverRan, neverRanInBranch } from './never-ran.js'
import { noMatcher } from './no-matcher.js'
import { notAwaited } from './not-awaited.js'
import { passesAnything } from './passes-anything.js'
import type { Rule } from './rule.js'
import { sameBothSides } from './same-both-sides.js'

/** A line of source gets the finding of the first rule that has one. */
export const RULES: readonly Rule[] = [
  neverRan,
  expectedUndefined,
  asyncNotToThrow,
  blindEqual,
  accidentalThrow,
  alwaysPresent,
  passesAnything,
  neverRanInBranch,
  sameBothSides,
  noMatcher,
  notAwaited,
]
