// What the `migrate` command and the lint plugin ask the engine about our words.
export { noWords } from './grammar/phrase.js'
export { vocabulary } from './grammar/vocabulary.js'
export { MODIFIERS } from './operators/built-in-modifiers.js'
export { BUILT_INS } from './operators/built-ins.js'
export { suggestions } from './suggestions/nearest-words.js'
export { sureAnswer } from './suggestions/unknown-word.js'
