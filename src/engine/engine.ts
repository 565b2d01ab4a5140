// The engine: all that a test file needs only once it uses us. This file is built into one script with no imports or
// exports, and `startup/load-engine.ts` decides when that script runs. Copies of other releases call the members of
// `engine` too, so the members keep their names.
import { sharedVariables } from '../base/shared-state.js'
import * as begin from './chain/begin.js'
import { noWords } from './grammar/phrase.js'
import { addPlugins } from './grammar/use.js'
import { vocabulary } from './grammar/vocabulary.js'
import { builtInFlatMatcher, flatMatchersOf } from './matchers/flat-matchers.js'
import * as foreignNames from './matchers/foreign-names.js'
import { fromMatchers } from './matchers/from-matchers.js'
import { withMatcherObjects } from './matchers/matcher-objects.js'
import { BUILT_INS } from './operators/built-ins.js'
import { defineEitherForm } from './operators/define.js'
import { msg } from './operators/message.js'
import { MODIFIERS } from './operators/built-in-modifiers.js'
import { fromJSON } from './predicates/from-json.js'
import { expectFactory } from './predicates/inspector.js'
import { builtInOperator, operator } from './predicates/operator.js'
import { And, Not, Or, predicate } from './predicates/predicate.js'
import { describe } from './report/show.js'
import { hiddenDifference } from './runner-failures/hidden-difference.js'
import { failInMode } from './runner-failures/modes.js'
import { withReasons } from './runner-failures/with-reasons.js'
import { suggestions } from './suggestions/nearest-words.js'
import { sureAnswer } from './suggestions/unknown-word.js'
import { valueType } from './values/value-type.js'

const engine = {
  ...begin,
  ...foreignNames,
  ...{
    addPlugins,
    builtInFlatMatcher,
    defineEitherForm,
    describe,
    failInMode,
    flatMatchersOf,
    fromMatchers,
    hiddenDifference,
    msg,
    valueType,
    withMatcherObjects,
    withReasons,
  },
  ...{ And, Not, Or, builtInOperator, expectFactory, fromJSON, operator, predicate },
  words: { BUILT_INS, MODIFIERS, noWords, suggestions, sureAnswer, vocabulary },
}

export type Engine = typeof engine

/** The engine's script has no exports. It leaves the engine in this shared variable, where the loader takes it. */
export interface EngineOffer {
  offeredEngine: Engine | undefined
}

sharedVariables<EngineOffer>().offeredEngine = engine
