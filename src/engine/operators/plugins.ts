import { shared } from '../../base/shared-state.js'
import type { Operator } from './operator.js'

/** What `use` has added: operators, and fillers as strings. `revision` tells each copy of the package to catch up. */
export const plugins = shared('plugins', () => ({ added: [] as (Operator | string)[], revision: 0 }))

export function pluginOperators(): Operator[] {
  return plugins.added.filter((plugin) => typeof plugin !== 'string')
}
