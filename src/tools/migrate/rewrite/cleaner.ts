// Removes what a migrated file no longer needs: chai's imports, plugins and `should()`, and the exports and globals
// that give chai to other files.
import type { Binding, NodePath } from '@babel/traverse'
import type { Node } from '@babel/types'
import type { Editor } from '../source/editor.js'
import { type SideEffect, effectsOf, type SideEffectsOfFile, effectsOfLoading, isSetUp } from '../find/side-effects.js'
import { exposedBy } from '../source/exposed-values.js'
import { isSetUpPart, type SetUpPart } from '../translate/set-up-parts.js'
import { isChaiOrigin, originOfBinding } from '../source/origins.js'
import { indentOf, lineEndOf } from '../source/layout.js'
import { effectAsStatement, endOf, removeStatement } from './removals.js'

interface CleanerContext {
  /** The `expect` or other root expression of each migrated assertion. */
  readonly movedRoots: readonly Node[]
  readonly hasMoved: boolean
  /** The parts of chai's set-up that unmigrated assertions still rely on. */
  readonly neededSetUp: ReadonlySet<SetUpPart>
  /** Whether a file that is being migrated imports this one. If none does, its exports may be public, and must stay. */
  readonly isImported: boolean
  readonly effectsOfFile: SideEffectsOfFile
}

/** Works out which nodes can be removed. It edits nothing until `remove` is called. */
export class Cleaner {
  readonly dropped: SetUpPart[] = []
  /** The nodes that are rewritten or removed. A reference inside one of them no longer counts as a use. */
  private readonly deadNodes: Set<Node>
  private readonly pathsToRemove = new Set<NodePath>()
  /** The removed declarations whose initialiser or import must stay for its side effects. */
  private readonly keptForEffect = new Set<NodePath>()
  private readonly unexported = new Set<string>()

  constructor(private readonly context: CleanerContext) {
    this.deadNodes = new Set(context.movedRoots)
  }

  isBindingDropped({ identifier, path }: Binding): boolean {
    return this.deadNodes.has(identifier) || this.deadNodes.has(path.node)
  }

  /** The references that still need their binding. */
  usesOf({ referencePaths }: Binding): NodePath[] {
    return referencePaths.filter((reference) => !reference.find(({ node }) => this.deadNodes.has(node)))
  }

  dropSetUp(statement: NodePath): void {
    const { node, scope } = statement
    const { effectsOfFile } = this.context
    const isBareChaiImport =
      node.type === 'ImportDeclaration' && node.specifiers.length === 0 && node.source.value.startsWith('chai/')
    const effects = isBareChaiImport
      ? effectsOfLoading(node.source.value, effectsOfFile)
      : node.type === 'ExpressionStatement' && isSetUp(statement)
        ? effectsOf(node.expression, scope, effectsOfFile)
        : []
    if (effects.length > 0 && statement.inList && this.tryDrop(effects)) this.mark(statement)
  }

  dropExposedChai(statement: NodePath): void {
    const { isImported, effectsOfFile } = this.context
    for (const { name, isGlobal, origin, path, value } of exposedBy(statement)) {
      if (!isChaiOrigin(origin) || !(isGlobal || isImported) || !statement.inList) continue
      if (!this.tryDrop(['exposed-chai', ...(value ? effectsOf(value, statement.scope, effectsOfFile) : [])])) continue
      if (path) this.mark(path)
      else this.unexported.add(name)
    }
  }

  /**
   * Drops unused bindings until none is left, since dropping one, such as `expect`, may leave another, `chai`, unused.
   */
  dropBindings(bindings: readonly Binding[]): void {
    const unused = bindings.find(
      (binding) => !this.isBindingDropped(binding) && this.isUnused(binding) && this.dropBinding(binding),
    )
    if (unused) this.dropBindings(bindings)
  }

  /**
   * Drops a binding even if it is still used, provided that its declaration is simple enough. Returns whether it did.
   */
  dropBinding({ path, identifier, constantViolations }: Binding): boolean {
    const { node, parent } = path
    const { effectsOfFile } = this.context
    const isExported = path.parentPath?.parent.type === 'ExportNamedDeclaration'
    if (constantViolations.length > 0 || (isExported && !this.unexported.has(identifier.name))) return false
    if (parent.type === 'ImportDeclaration') {
      const isLast = parent.specifiers.every((one) => one === node || this.deadNodes.has(one))
      if (isLast && !this.tryDrop(effectsOfFile(parent.source.value) ?? [])) this.keptForEffect.add(path.parentPath!)
    }
    if (node.type !== 'VariableDeclarator') return this.mark(path)
    const fields =
      node.id.type === 'ObjectPattern'
        ? (path.get('id.properties') as NodePath[]).filter((field) => !this.pathsToRemove.has(field))
        : []
    const field = fields.find((one) => one.node.type === 'ObjectProperty' && one.node.value === identifier)
    if (field && fields.length > 1) return this.deadNodes.add(identifier) && this.mark(field)
    if (!path.getStatementParent()!.inList) return false
    const effects = effectsOf(
      node.init!,
      path.scope,
      (source) => effectsOfFile(source) ?? (source.startsWith('chai/') ? undefined : []),
    )
    if (this.tryDrop(effects)) return this.mark(path)
    if (isExported) return false
    // The initialiser stays for its side effects, so the references inside it still count as uses.
    this.keptForEffect.add(path)
    this.pathsToRemove.add(path)
    this.deadNodes.add(identifier)
    return true
  }

  /** Whether `remove` will delete this declarator or statement. An import that stays for its side effects is not deleted. */
  willBeDeleted(path: NodePath): boolean {
    return this.targets().has(path) && !(path.isImportDeclaration() && this.keptForEffect.has(path))
  }

  /**
   * Makes the edits. `replacement` gives the text to write in place of one of the removed declarators or statements.
   */
  remove(editor: Editor, replacement?: { readonly path: NodePath; readonly text: string }): void {
    const { text, code } = editor
    const targets = this.targets()
    const effectsIn = (statement: Node): string[] =>
      [...this.keptForEffect]
        .filter(({ parent }) => parent === statement && parent.type === 'VariableDeclaration')
        .map((path) => effectAsStatement(path, editor))
    const newLineAt = (node: Node): string => lineEndOf(text) + indentOf(node, text)
    for (const path of targets) {
      const { node, parent } = path
      if (path.findParent((outer) => targets.has(outer))) continue
      const lines = [...effectsIn(node), ...(path === replacement?.path ? [replacement.text] : [])]
      if (node.type === 'ImportDeclaration' && this.keptForEffect.has(path))
        code.update(node.start!, node.source.start!, 'import ')
      else if (lines.length > 0) code.update(node.start!, endOf(node, text), lines.join(newLineAt(node)))
      else if (path.isStatement()) removeStatement(path, editor)
      else this.removeItem(path, editor, (item) => item === replacement?.path.node || !this.leavesItsList(item))
      if (!path.isStatement() && this.keptForEffect.has(path))
        code.prependRight(endOf(parent, text), newLineAt(parent) + effectAsStatement(path, editor))
    }
  }

  private leavesItsList(node: Node): boolean {
    return this.deadNodes.has(node) || [...this.keptForEffect].some((path) => path.node === node)
  }

  /** The nodes to remove. If a list loses all its items, its whole statement is removed instead. */
  private targets(): Set<NodePath> {
    const isWhole = (path: NodePath): boolean =>
      path.inList && (path.container as Node[]).every((node) => this.leavesItsList(node))
    return new Set(
      [...this.pathsToRemove].map((path) => (path.isStatement() || !isWhole(path) ? path : path.getStatementParent()!)),
    )
  }

  private removeItem({ node, container }: NodePath, editor: Editor, stays: (item: Node) => boolean): void {
    const last = (container as Node[]).findLast(stays)!
    // At the end of a list, the preceding comma must go too, and so must the braces of `import chai, { expect }`.
    if (node.start! < last.start!) return editor.removeFromList(node)
    const end = (container as Node[]).at(-1)!.end!
    const losesBraces = last.type === 'ImportDefaultSpecifier' && node.type === 'ImportSpecifier'
    editor.code.remove(last.end!, losesBraces ? editor.text.indexOf('}', end) + 1 : end)
  }

  private isUnused(binding: Binding): boolean {
    const origin = originOfBinding(binding)
    const wasUsed = binding.referenced || origin === 'chai.should()' || this.context.hasMoved
    const isOwnExport = ({ node }: NodePath): boolean =>
      node.type === 'ExportNamedDeclaration' && this.unexported.has(binding.identifier.name)
    const isUsed = this.usesOf(binding).some((use) => !isOwnExport(use) && !isOwnExport(use.parentPath!))
    // `import * as helper` is not chai itself, but may have been there only for the `expect` that it exports.
    const isUsedProjectImport = binding.referenced && origin?.startsWith('file:')
    return (isChaiOrigin(origin) || Boolean(isUsedProjectImport)) && wasUsed && !isUsed
  }

  /** Whether all the effects are parts of chai's set-up that nothing needs. If so, it also records them as dropped. */
  private tryDrop(effects: readonly SideEffect[]): boolean {
    const isIdle = effects.every((effect) => isSetUpPart(effect) && !this.context.neededSetUp.has(effect))
    if (isIdle) this.dropped.push(...(effects as SetUpPart[]))
    return isIdle
  }

  private mark(path: NodePath): true {
    this.pathsToRemove.add(path)
    this.deadNodes.add(path.node)
    return true
  }
}
