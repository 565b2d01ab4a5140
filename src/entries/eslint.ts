// `expect-grappa/eslint`: the ESLint plugin. The named exports serve configurations that `require` it.
import { type EslintPlugin, plugin } from '../tools/eslint/plugin.js'

export default plugin
export const configs: EslintPlugin['configs'] = plugin.configs
export const meta: EslintPlugin['meta'] = plugin.meta
export const processors: EslintPlugin['processors'] = plugin.processors
export const rules: EslintPlugin['rules'] = plugin.rules
