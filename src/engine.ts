// The engine: all that a test file needs only once it uses us. It is built into one script with no imports or exports,
// which hands itself over when it runs. set-up/load-engine.ts decides when that is.
import { addPlugins } from './chain/use.js'
import * as begin from './hosts/begin.js'
import { builtInFlatMatcher, flatMatchersOf } from './hosts/flat-matchers.js'
import * as foreignNames from './hosts/foreign-names.js'
import { fromMatchers } from './hosts/from-matchers.js'
import { withMatcherObjects } from './hosts/matcher-objects.js'
import { fromJSON } from './inspect/from-json.js'
import { expectFactory } from './inspect/inspector.js'
import { builtInOperator, operator } from './inspect/operator.js'
import { And, Not, Or, predicate } from './inspect/predicate.js'
import { defineEitherForm } from './operators/define.js'
import { msg } from './operators/message.js'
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
}

export type Engine = typeof engine

state.offeredEngine = engine
