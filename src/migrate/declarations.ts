// Removing what nothing needs any more: chai's imports, its plugins and its `should()`.
import type { Binding, NodePath, Scope } from '@babel/traverse'
import type { Node } from '@babel/types'
import type { Editor } from './editor.js'
import { isNeed, type Need } from './needs.js'
import { originOf, originOfBinding } from './origins.js'
import { bare, nextToken } from './syntax.js'

const OF_CHAI = /^(chai|sinon-chai|chai-as-promised)(\.|$)/

/** What evaluating this sets up. `undefined` stands for a plugin that we do not know. */
export function effectsOf(expression: Node, scope: Scope): (Need | undefined)[] {
  const node = bare(expression)
  if (node.type === 'MemberExpression') return effectsOf(node.object, scope)
  if (node.type !== 'CallExpression') return []
  if (/^chai\/register-should(\.js)?$/.test(originOf(node, scope) ?? '')) return ['should']
  const callee = originOf(node.callee, scope)
  const plugin = callee === 'chai.use' && node.arguments[0] ? originOf(node.arguments[0], scope) : undefined
  const own =
    callee === 'chai.should' ? ['should' as const] : callee === 'chai.use' ? [isNeed(plugin) ? plugin : undefined] : []
  return [...effectsOf(node.callee, scope), ...own]
}

/** Works out which nodes can go. It edits nothing until `remove`. */
export class Cleaner {
  readonly dropped: Need[] = []
  /** Nodes that are rewritten or removed: a name inside them is no longer in use. */
  private readonly gone: Set<Node>
  private readonly removed = new Set<NodePath>()

  constructor(
    movedRoots: readonly Node[],
    private readonly needs: ReadonlySet<Need>,
  ) {
    this.gone = new Set(movedRoots)
  }

  isRemoved({ identifier, path }: Binding): boolean {
    return this.gone.has(identifier) || this.gone.has(path.node)
  }

  /** The references that still need their binding. */
  usesOf({ referencePaths }: Binding): NodePath[] {
    return referencePaths.filter((reference) => !reference.find(({ node }) => this.gone.has(node)))
  }

  dropSetUp(statement: NodePath): void {
    const { node, scope } = statement
    const isRegister =
      node.type === 'ImportDeclaration' &&
      node.specifiers.length === 0 &&
      /^chai\/register-should(\.js)?$/.test(node.source.value)
    const effects = isRegister
      ? ['should' as const]
      : node.type === 'ExpressionStatement'
        ? effectsOf(node.expression, scope)
        : []
    // `chai.should().exist(x)` is an assertion.
    const isOnlySetUp =
      node.type !== 'ExpressionStatement' || /^chai($|\/|\.should\(\)$)/.test(originOf(node.expression, scope) ?? '')
    if (effects.length > 0 && isOnlySetUp && statement.inList && this.canDrop(effects)) this.mark(statement)
  }

  /** One removal may free another binding, as `expect` frees `chai`. */
  dropBindings(bindings: readonly Binding[]): void {
    const unused = bindings.find(
      (binding) => !this.isRemoved(binding) && this.isUnused(binding) && this.dropBinding(binding),
    )
    if (unused) this.dropBindings(bindings)
  }

  /** Removes a binding whatever uses it, if its declaration is simple enough. */
  dropBinding({ path, identifier, constantViolations }: Binding): boolean {
    const { node } = path
    if (constantViolations.length > 0 || path.parentPath?.parent.type === 'ExportNamedDeclaration') return false
    if (node.type !== 'VariableDeclarator') return this.mark(path)
    const fields =
      node.id.type === 'ObjectPattern'
        ? (path.get('id.properties') as NodePath[]).filter((field) => !this.removed.has(field))
        : []
    const field = fields.find((one) => one.node.type === 'ObjectProperty' && one.node.value === identifier)
    if (field && fields.length > 1) return this.gone.add(identifier) && this.mark(field)
    return path.parentPath!.inList && this.canDrop(effectsOf(node.init!, path.scope)) && this.mark(path)
  }

  /** `keepLine` picks a statement whose line another is to take. */
  remove(editor: Editor, keepLine: (statement: NodePath) => boolean): void {
    const isWhole = (path: NodePath): boolean =>
      path.inList && (path.container as Node[]).every((node) => this.gone.has(node))
    const targets = new Set(
      [...this.removed].map((path) => (path.isStatement() || !isWhole(path) ? path : path.getStatementParent()!)),
    )
    for (const path of targets) {
      if (path.findParent((outer) => targets.has(outer))) continue
      if (path.isStatement()) removeStatement(path, editor, keepLine(path))
      else this.removeItem(path, editor)
    }
  }

  private removeItem({ node, container }: NodePath, editor: Editor): void {
    const kept = (container as Node[]).filter((item) => !this.gone.has(item))
    const last = kept.at(-1)!
    // At the end of a list the comma before must go, and with it the braces of `import chai, { expect }`.
    if (node.start! < last.start!) return editor.removeFromList(node)
    const end = (container as Node[]).at(-1)!.end!
    const losesBraces = last.type === 'ImportDefaultSpecifier' && node.type === 'ImportSpecifier'
    editor.code.remove(last.end!, losesBraces ? editor.text.indexOf('}', end) + 1 : end)
  }

  private isUnused(binding: Binding): boolean {
    const origin = originOfBinding(binding) ?? ''
    const wasUsed = binding.referenced || origin === 'chai.should()' || (this.gone.size > 0 && origin === 'chai.expect')
    return OF_CHAI.test(origin) && wasUsed && this.usesOf(binding).length === 0
  }

  private canDrop(effects: (Need | undefined)[]): boolean {
    const isIdle = effects.every((effect) => effect !== undefined && !this.needs.has(effect))
    if (isIdle) this.dropped.push(...(effects as Need[]))
    return isIdle
  }

  private mark(path: NodePath): true {
    this.removed.add(path)
    this.gone.add(path.node)
    return true
  }
}

/** Where a statement ends. In code without semicolons, the one that begins the next line is parsed as its own. */
export function endOf({ start, end }: Node, text: string): number {
  return (
    end! -
    (/(\s*(\/\/.*|\/\*[^]*?\*\/))*\s*[\r\n]\s*;$/.exec(text.slice(Math.max(start!, end! - 500), end!))?.[0].length ?? 0)
  )
}

/** Whether code that began here would be read as going on with the line before. */
export const joinsOn = (text: string, from: number): boolean => /[([`+\-/]/.test(text[nextToken(text, from)] ?? '')

function removeStatement({ node }: NodePath, { text, code }: Editor, keepLine: boolean): void {
  const [start, end] = [node.start!, endOf(node, text)]
  const [indent] = /[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))!
  const [rest, lineEnd] = /^[ \t]*(\r\n|\r|\n|$)?/.exec(text.slice(end, end + 200))!
  const before = text.slice(Math.max(0, start - indent.length - 4), start - indent.length)
  const hasLineToItself = lineEnd !== undefined && /(^|[\r\n\ufeff])$/.test(before)
  if (keepLine) code.remove(start, end)
  else if (joinsOn(text, end)) code.update(start, end, ';')
  else if (!hasLineToItself) code.remove(start, end + (lineEnd ? 0 : rest.length))
  else {
    // It must not leave two empty lines in a row.
    const [blank = ''] =
      (/(\n\r?\n|^\ufeff?)$/.test(before) && /^\r?\n/.exec(text.slice(end + rest.length, end + rest.length + 2))) || []
    code.remove(start - indent.length, end + rest.length + blank.length)
  }
}
