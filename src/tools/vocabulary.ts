// Our vocabulary, for the `migrate` command and the lint plugin. It comes from the built engine, so that neither tool
// bundles the operators again.
import { adoptEngine, engine } from '../startup/core.js'
import { engine as imported } from '../engine/engine.js'

adoptEngine(imported)

export const { BUILT_INS, MODIFIERS, noWords, suggestions, sureAnswer, vocabulary } = engine().words
