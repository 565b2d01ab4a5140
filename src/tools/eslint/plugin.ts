// The ESLint plugin: its rules, its processor and its recommended configuration.
import type { Linter, Rule } from 'eslint'
import { cooperate, processor } from './other-rules.js'
import { withProcessorForScripts } from './processor-scope.js'
import { RULES } from './rules.js'

export interface EslintPlugin {
  meta: { name: string }
  rules: Record<string, Rule.RuleModule>
  processors: Record<string, Linter.Processor>
  configs: { recommended: Linter.Config }
}

const NAME = 'expect-grappa'
const rules = { ...RULES, cooperate }

export const plugin: EslintPlugin = {
  meta: { name: NAME },
  rules,
  processors: { chains: processor },
  configs: { recommended: {} },
}

plugin.configs.recommended = withProcessorForScripts(
  {
    name: `${NAME}/recommended`,
    plugins: { [NAME]: plugin },
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`${NAME}/${name}`, 'error'])),
  },
  processor,
)
