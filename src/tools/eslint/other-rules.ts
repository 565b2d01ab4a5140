// Keeps other plugins' rules useful beside chains, with the severity and the options that the user gave them. The
// `cooperate` rule records where the chains are, and a processor then drops those rules' reports at just these places.
import type { Linter, Rule, Scope } from 'eslint'
import type { Node } from 'estree'
import { type LintedChain, isScript, onChains, statementOf } from './chains.js'
import { importOf, isOurs, type WithParent } from './origins.js'

/** The reports to drop, each as "rule line:column" without the plugin's prefix. ESLint lints one file at a time. */
const excused = new Set<string>()

function excuse(rules: readonly string[], nodes: readonly (Node | undefined)[]): void {
  for (const node of nodes)
    for (const rule of node ? rules : []) excused.add(`${rule} ${node!.loc!.start.line}:${node!.loc!.start.column + 1}`)
}

/** The calls that enclose a node, and the places that refer by name to a function declaration that encloses it. */
function callsAround(node: Node, { sourceCode }: Rule.RuleContext): Node[] {
  return sourceCode.getAncestors(node).flatMap((outer): Node[] => {
    if (outer.type !== 'FunctionDeclaration') return outer.type === 'CallExpression' ? [outer] : []
    return (
      sourceCode
        .getDeclaredVariables(outer)[0]
        ?.references.map(({ identifier }) => (identifier as WithParent).parent) ?? []
    )
  })
}

/** Records the places at which other plugins' rules would wrongly report this chain. */
function excuseChain({ kind, start, words, node }: LintedChain, context: Rule.RuleContext): void {
  if (kind === 'chai' || kind === 'unopened') return
  if (kind === 'condition') excuse(['no-standalone-expect', 'no-conditional-expect'], [start])
  else excuse(['expect-expect'], callsAround(node, context))
  const message = start.type === 'CallExpression' ? start.arguments[1] : undefined
  const ending = node.parent.type === 'MemberExpression' ? node.parent.property : undefined
  excuse(['valid-expect'], [start, message, ending, ...words.map(({ member }) => member.property)])
  excuse(['no-unused-expressions'], [statementOf(node)])
}

/**
 * The runners' lint plugins recognise `expect` only by the package that it is imported from, which they read from the
 * variable's last definition. This adds a definition to our `expect` that names the runner's package.
 */
function poseAsRunnersExpect(variable: Scope.Variable, { settings }: Rule.RuleContext): void {
  const imported = importOf(variable)
  if (!isOurs(imported) || imported.name !== 'expect' || !/vitest|jest/.test(imported.source)) return
  const { globalPackage = '@jest/globals' } = (settings.jest ?? {}) as { globalPackage?: string }
  const { name, node } = variable.defs[0]!
  const { range, loc } = node as Node
  const source = { type: 'Literal', value: imported.source.endsWith('vitest') ? 'vitest' : globalPackage, range, loc }
  const parent = { type: 'ImportDeclaration', source, specifiers: [], range, loc }
  const specifier = {
    type: 'ImportSpecifier',
    imported: { type: 'Identifier', name: 'expect' },
    local: name,
    parent,
    range,
    loc,
  }
  variable.defs.push({
    type: 'ImportBinding',
    name,
    node: specifier,
    parent,
    isVariableDefinition: true,
  } as unknown as Scope.Definition)
}

export const cooperate: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Tells other plugins’ rules about chains. It reports nothing', recommended: true },
    schema: [],
  },
  create(context) {
    if (!isScript(context)) return {}
    for (const { variables } of context.sourceCode.scopeManager.scopes)
      for (const variable of variables) poseAsRunnersExpect(variable, context)
    return onChains(context, (chain) => excuseChain(chain, context))
  },
}

export const processor: Linter.Processor = {
  meta: { name: 'expect-grappa/chains' },
  supportsAutofix: true,
  preprocess(text) {
    excused.clear()
    return [text]
  },
  postprocess: (lists) =>
    lists.flat().filter(({ ruleId, line, column }) => !excused.has(`${ruleId?.split('/').at(-1)} ${line}:${column}`)),
}
