// Our vocabulary, for the `migrate` command and the lint plugin. It comes from the built engine, so that neither tool
// bundles the operators again.
import { engine } from '../startup/core.js'
import '../entries/common/import-engine-now.js'

export const { BUILT_INS, MODIFIERS, noWords, suggestions, sureAnswer, vocabulary } = engine().words
