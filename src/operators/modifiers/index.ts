// Every modifier, in the order of the reference.
export { ignoringCase } from './ignoring-case.js'
export { ignoringWhitespace } from './ignoring-whitespace.js'
export { ignoringOrder } from './ignoring-order.js'
export { approximately } from './approximately.js'
export { excluding } from './excluding.js'
export { strictly } from './strictly/strictly.js'
export { own } from './own.js'
export { ordered } from './ordered.js'
