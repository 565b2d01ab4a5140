import { equal } from '../built-in/equal.js'
import { among, type Modifier } from '../modifier.js'
import { onlyForPrimitives } from './only-for-primitives.js'

/**
 * Lists are compared in any order, at every depth.
 * @example
 * expect({ ids: [2, 1] }).to.ignoringOrder.equal({ ids: [1, 2] })
 */
export const ignoringOrder: Modifier = {
  word: 'ignoringOrder',
  appliesTo: among(equal),
  wrap: onlyForPrimitives('something that has an order to ignore'),
  rules: () => ({ anyOrder: true }),
}
