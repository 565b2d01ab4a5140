// The engine: all that a test file needs only once it uses us. It is built into one script with no imports or exports,
// which hands itself over when it runs. set-up/load-engine.ts decides when that is.
import { suggestions } from './chain/nearest-words.js'
import { noWords } from './chain/phrase.js'
import { sureAnswer } from './chain/unknown-word.js'
import { addPlugins } from './chain/use.js'
import { vocabulary } from './chain/vocabulary.js'
import * as begin from './hosts/begin.js'
import { builtInFlatMatcher, flatMatchersOf } from './hosts/flat-matchers.js'
import * as foreignNames from './hosts/foreign-names.js'
import { fromMatchers } from './hosts/from-matchers.js'
import { withMatcherObjects } from './hosts/matcher-objects.js'
import { fromJSON } from './inspect/from-json.js'
import { expectFactory } from './inspect/inspector.js'
import { builtInOperator, operator } from './inspect/operator.js'
import { And, Not, Or, predicate } from './inspect/predicate.js'
import { BUILT_INS } from './operators/built-ins.js'
import { defineEitherForm } from './operators/define.js'
import { msg } from './operators/message.js'
import { MODIFIERS } from './operators/modifiers.js'
import { describe } from './report/show.js'
import { state } from './shared/state.js'
import { valueType } from './values/value-type.js'

const engine = {
  ...begin,
  ...foreignNames,
  ...{
    addPlugins,
    builtInFlatMatcher,
    defineEitherForm,
    describe,
    flatMatchersOf,
    fromMatchers,
    msg,
    valueType,
    withMatcherObjects,
  },
  ...{ And, Not, Or, builtInOperator, expectFactory, fromJSON, operator, predicate },
  words: { BUILT_INS, MODIFIERS, noWords, suggestions, sureAnswer, vocabulary },
}

export type Engine = typeof engine

state.offeredEngine = engine
