import { plugin } from './lint/plugin.js'

export default plugin
export const { configs, meta, processors, rules } = plugin
