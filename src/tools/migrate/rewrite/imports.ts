// Writes the import of our names, where chai's import was and in the file's own style.
import type { NodePath } from '@babel/traverse'
import type { File, Node, Program } from '@babel/types'
import type { Cleaner } from './cleaner.js'
import type { Editor } from '../source/editor.js'
import { isSetUp } from '../find/side-effects.js'
import { isChaiOrigin, originOf, originOfBinding } from '../source/origins.js'
import { indentOf, lineEndOf } from '../source/layout.js'
import { endOf, joinsOn } from './removals.js'

export interface Imported {
  readonly source: string
  readonly names: readonly (readonly [name: string, local: string])[]
}

interface ImportContext {
  readonly program: NodePath<Program>
  readonly statements: readonly NodePath[]
  readonly isModule: boolean
  /** The assertions that use the new names. */
  readonly users: readonly NodePath[]
  readonly cleaner: Cleaner
  readonly editor: Editor
}

function isLoading({ node, scope }: NodePath): boolean {
  if (node.type === 'ImportDeclaration' || node.type === 'TSImportEqualsDeclaration') return true
  const values = node.type === 'VariableDeclaration' ? node.declarations.map(({ init }) => init) : []
  return (
    values.length > 0 && values.every((value) => value && /^(?!global\b)[^(]*$/.test(originOf(value, scope) ?? '('))
  )
}

/** The statements that load modules, before any other code. */
function leadingImports(program: NodePath<Program>): NodePath[] {
  const body = program.get('body')
  const end = body.findIndex((statement) => !isLoading(statement))
  return end === -1 ? body : body.slice(0, end)
}

/** Whether a statement or a declarator gives the file something of chai's, or the runner's `expect`. */
function bringsChai(path: NodePath): boolean {
  const { node, scope } = path
  if (node.type === 'ImportDeclaration' && node.source.value.startsWith('chai')) return true
  if (node.type === 'TSImportEqualsDeclaration') return isChaiOrigin(originOf(node.id, scope))
  if (node.type === 'VariableDeclaration') return (path.get('declarations') as NodePath[]).some(bringsChai)
  if (node.type !== 'ImportDeclaration' && !(node.type === 'VariableDeclarator' && node.init)) return isSetUp(path)
  return Object.keys(path.getBindingIdentifiers()).some((name) => {
    const binding = scope.getBinding(name)
    const origin = binding && originOfBinding(binding)
    return isChaiOrigin(origin) || /^(vitest|@jest\/globals)\.expect$/.test(origin ?? '')
  })
}

/** Where to put an import in a file that has none: below any header, but above the first statement's own comment. */
function topOf({ program, comments }: File, text: string): number {
  let top = program.body[0]!.start!
  const earliest = program.directives.at(-1)?.end ?? 0
  for (const { start, end, value } of (comments ?? [])
    .filter((comment) => comment.start! >= earliest && comment.end! <= top)
    .reverse()) {
    const isForTools = /@|eslint|global|^\/ </.test(value) || (start! <= 1 && text[0] === '\ufeff' && text[1] === '#')
    if (isForTools || !/^[ \t]*\r?\n?[ \t]*$/.test(text.slice(end, top))) break
    top = start!
  }
  return top
}

class ImportWriter {
  private readonly text: string
  private readonly leading: NodePath[]

  constructor(
    private readonly imported: readonly Imported[],
    private readonly context: ImportContext,
  ) {
    this.text = context.editor.text
    this.leading = leadingImports(context.program)
  }

  write(): void {
    const { cleaner, editor, isModule, program } = this.context
    // The anchor is the statement that our import replaces, if it is being removed, or else follows.
    const places = this.places()
    const anchor = places.find((place) => cleaner.willBeDeleted(place)) ?? places[0]
    const declarators = anchor?.isVariableDeclaration() && !isModule ? anchor.get('declarations') : []
    if (declarators.length > 1 && !cleaner.willBeDeleted(anchor!)) return this.writeInList(declarators)
    const at = anchor ? endOf(anchor.node, this.text) : topOf(program.parent as File, this.text)
    const block = this.statements(anchor, at)
    if (anchor && cleaner.willBeDeleted(anchor)) return cleaner.remove(editor, { path: anchor, text: block })
    cleaner.remove(editor)
    if (!anchor)
      return void editor.code.prependLeft(at, block + lineEndOf(this.text).repeat(this.leading.length > 0 ? 1 : 2))
    const comment = /^[ \t]*(\/\/.*)?(?=[\r\n]|$)/.exec(this.text.slice(at, at + 500))?.[0]
    const ending = comment === undefined && !block.endsWith(';') ? ';' : ''
    editor.code.appendLeft(at + (comment?.length ?? 0), this.newLineAt(anchor.node) + block + ending)
  }

  /** The statements that our import could replace or follow, with the best first. */
  private places(): NodePath[] {
    const { statements, users, isModule } = this.context
    const servesAll = (statement: NodePath): boolean =>
      isModule
        ? statement.isImportDeclaration() || this.leading.includes(statement)
        : statement.inList &&
          users.every(({ node }) => node.start! >= statement.node.end! && node.end! <= statement.parent.end!)
    const isRelative = ({ node }: NodePath): boolean =>
      /^(?![^]*,\s*\w+ =)[^'"]*['"]\./.test(this.text.slice(node.start!, node.end!))
    const chais = statements.filter((statement) => bringsChai(statement) && servesAll(statement))
    // Imports of packages go before imports of the project's own files.
    const end = this.leading.findIndex(isRelative)
    if (chais[0] && (end === -1 || !isRelative(chais[0]))) return chais
    if (end === 0) return this.leading.slice(0, 1).filter((first) => this.context.cleaner.willBeDeleted(first))
    return this.leading.slice(0, end === -1 ? undefined : end).slice(-1)
  }

  /** In `var a = …, b = …`, our names become further declarators of the same statement. */
  private writeInList(declarators: NodePath[]): void {
    const { cleaner, editor } = this.context
    const joint = this.jointOf(declarators)
    const text = this.declarators(declarators[0]!.parentPath!).join(joint)
    const path = declarators.find((one) => cleaner.willBeDeleted(one))
    cleaner.remove(editor, path && { path, text })
    if (!path) editor.code.appendLeft((declarators.findLast(bringsChai) ?? declarators.at(-1)!).node.end!, joint + text)
  }

  /** The separator between two declarators, in the file's own layout. */
  private jointOf([first, second]: NodePath[]): string {
    return first!.node.loc!.end.line === second!.node.loc!.start.line ? ', ' : `,${this.newLineAt(second!.node)}`
  }

  private newLineAt(node: Node): string {
    return lineEndOf(this.text) + indentOf(node, this.text)
  }

  private keywordAt(anchor: NodePath | undefined): string {
    if (anchor?.node.type === 'VariableDeclaration') return anchor.node.kind === 'var' ? 'var' : 'const'
    return /^\s*var\s/m.test(this.text) && !/^\s*(const|let)\s/m.test(this.text) ? 'var' : 'const'
  }

  private braces(names: Imported['names'], joint: string): string {
    const list = names.map(([name, local]) => (name === local ? name : `${name}${joint} ${local}`)).join(', ')
    return /^\s*(?:import|const|let|var) \{(\w| )/m.exec(this.text)?.[1]?.trim() ? `{${list}}` : `{ ${list} }`
  }

  /** A file that uses `var` and no destructuring may be for an ES5 parser, so it gets one declarator per name. */
  private declarators(anchor: NodePath | undefined): string[] {
    const { quote } = this.context.editor
    const destructures =
      this.keywordAt(anchor) !== 'var' ||
      /\b(var|let|const)\s*\{/.test(anchor ? this.context.editor.textOf(anchor.node) : this.text)
    return this.imported.flatMap(({ source, names }) => {
      const call = `require(${quote}${source}${quote})`
      return destructures
        ? `${this.braces(names, ':')} = ${call}`
        : names.map(([name, local]) => `${local} = ${call}.${name}`)
    })
  }

  private statements(anchor: NodePath | undefined, at: number): string {
    const { text } = this
    const { editor, isModule, program } = this.context
    const { quote } = editor
    const listed = anchor?.isVariableDeclaration() ? anchor.get('declarations') : []
    const declarators =
      listed.length > 1 ? [this.declarators(anchor).join(this.jointOf(listed))] : this.declarators(anchor)
    const lines = isModule
      ? this.imported.map(({ source, names }) => `import ${this.braces(names, ' as')} from ${quote}${source}${quote}`)
      : declarators.map((declarator) => `${this.keywordAt(anchor)} ${declarator}`)
    const hasSemicolons = [...(anchor ? [anchor.node] : []), ...program.node.body].some(
      (node) => text[endOf(node, text) - 1] === ';',
    )
    const ending = hasSemicolons ? ';' : ''
    return (
      lines.join(ending + (anchor ? this.newLineAt(anchor.node) : lineEndOf(text))) + (joinsOn(text, at) ? ';' : ending)
    )
  }
}

/**
 * Writes the imports, and also makes the cleaner's removals, since an import may take the place of a removed statement.
 */
export function writeImports(imported: readonly Imported[], context: ImportContext): void {
  if (imported.length === 0) context.cleaner.remove(context.editor)
  else new ImportWriter(imported, context).write()
}
