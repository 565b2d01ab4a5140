import { type Lookup, properties, propertiesCheck, property, propertyCheck } from '../built-in/properties.js'
import { among, type Modifier } from '../modifier.js'

const OWN: Lookup = { adjective: 'own ', has: Object.hasOwn }

/**
 * Inherited properties do not count.
 * @example
 * expect({ id: 1 }).to.have.own.property('id')
 */
export const own: Modifier = {
  word: 'own',
  appliesTo: among(property, properties),
  variant: (operator) => ({ ...operator, check: (operator === property ? propertyCheck : propertiesCheck)(OWN) }),
}
