import { shared } from '../../base/shared-state.js'
import type { Operator } from './operator.js'

/**
 * What `use` has added: operators, and fillers as strings. When `revision` changes, each copy of the package catches
 * up.
 */
export const plugins = shared('plugins', () => ({ added: [] as (Operator | string)[], revision: 0 }))

export function pluginOperators(): Operator[] {
  return plugins.added.filter((plugin) => typeof plugin !== 'string')
}
