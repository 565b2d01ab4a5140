import { state } from '../../base/shared-state.js'
import type { Operator } from './operator.js'

/** What `use` has added: operators, and fillers as strings. `revision` tells each copy of the package to catch up. */
export const plugins = state.plugins

export function pluginOperators(): Operator[] {
  return plugins.added.filter((plugin) => typeof plugin !== 'string')
}
