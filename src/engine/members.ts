// What the rest of the package may call in the engine. Copies of other releases call these too, so they keep their names.
export {
  beginAnywhere,
  beginOn,
  beginPolling,
  beginSoftly,
  runBlock,
  startCondition,
  watchMatcher,
} from './chain/begin.js'
export { addPlugins } from './grammar/use.js'
export { builtInFlatMatcher, flatMatchersOf } from './matchers/flat-matchers.js'
export { explainForeignName, refuseStartingWord, standInForForeignName } from './matchers/foreign-names.js'
export { fromMatchers } from './matchers/from-matchers.js'
export { withMatcherObjects } from './matchers/matcher-objects.js'
export { defineEitherForm } from './operators/define.js'
export { msg } from './operators/message.js'
export { fromJSON } from './predicates/from-json.js'
export { expectFactory } from './predicates/inspector.js'
export { builtInOperator, operator } from './predicates/operator.js'
export { And, Not, Or, predicate } from './predicates/predicate.js'
export { describe } from './report/show.js'
export { hiddenDifference } from './runner-failures/hidden-difference.js'
export { failInMode } from './runner-failures/modes.js'
export { withReasons } from './runner-failures/with-reasons.js'
export { valueType } from './values/value-type.js'
export * as words from './words.js'
