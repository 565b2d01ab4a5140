// `expect-grappa/eslint`: the ESLint plugin. The named exports serve configurations that `require` it.
import { type Plugin, plugin } from '../tools/eslint/plugin.js'

export default plugin
export const configs: Plugin['configs'] = plugin.configs
export const meta: Plugin['meta'] = plugin.meta
export const processors: Plugin['processors'] = plugin.processors
export const rules: Plugin['rules'] = plugin.rules
