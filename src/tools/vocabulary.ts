// What the command and the lint plugin know of our words. It comes from the engine, so neither bundles the operators again.
import { adoptEngine, engine } from '../startup/core.js'
import '../engine/engine.js'

adoptEngine()

export const { BUILT_INS, MODIFIERS, noWords, suggestions, sureAnswer, vocabulary } = engine().words
