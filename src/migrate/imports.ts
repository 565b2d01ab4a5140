// Gives a file our names: which they can be, and the line that imports them.
import type { Binding, NodePath } from '@babel/traverse'
import type { File, Node, Program } from '@babel/types'
import { endOf, joinsOn } from './declarations.js'
import type { Editor } from './editor.js'
import { originOf } from './origins.js'

export interface Manner {
  readonly entry: string
  readonly isModule: boolean
}

/** `name`, or else a name that the file does not mention at all. */
export function freeName(name: string, isTaken: boolean, prefix: string, text: string): string {
  let free = isTaken ? prefix + name[0]!.toUpperCase() + name.slice(1) : name
  while (isTaken && new RegExp(`\\b${free}\\b`).test(text)) free += '_'
  return free
}

/** Renames a binding in its declaration, and at `uses`. */
export function rename(
  { identifier, path, constantViolations }: Binding,
  name: string,
  uses: readonly Node[],
  editor: Editor,
): void {
  const declare = (node: Node, isShorthand: boolean, joint: string): void =>
    editor.replace(
      node.start!,
      node.start! + identifier.name.length,
      isShorthand ? `${identifier.name}${joint}${name}` : name,
    )
  const isField = (holder: Node, node: Node): boolean =>
    holder.type === 'ObjectPattern' &&
    holder.properties.some((one) => one.type === 'ObjectProperty' && one.shorthand && one.start === node.start)
  const { node } = path
  if (node.type === 'ImportSpecifier') declare(identifier, node.imported.start === identifier.start, ' as ')
  else declare(identifier, node.type === 'VariableDeclarator' && isField(node.id, identifier), ': ')
  for (const assignment of constantViolations) {
    const target = assignment.getBindingIdentifiers()[identifier.name]!
    declare(target, isField((assignment.node as { left: Node }).left, target), ': ')
  }
  for (const use of uses) editor.replace(use.start!, use.end!, name)
}

function isLoading({ node, scope }: NodePath): boolean {
  if (node.type === 'ImportDeclaration' || node.type === 'TSImportEqualsDeclaration') return true
  const values = node.type === 'VariableDeclaration' ? node.declarations.map(({ init }) => init) : []
  return (
    values.length > 0 && values.every((value) => value && /^(?!global\b)[^(]*$/.test(originOf(value, scope) ?? '('))
  )
}

/** The statements that load modules, before any other code. */
export function leadingImports(program: NodePath<Program>): NodePath[] {
  const body = program.get('body')
  const end = body.findIndex((statement) => !isLoading(statement))
  return end === -1 ? body : body.slice(0, end)
}

export function importLine(
  names: readonly (readonly [name: string, local: string])[],
  { entry, isModule }: Manner,
  file: File,
  editor: Editor,
  at: number,
): string {
  const { text, quote } = editor
  const list = names
    .map(([name, local]) => (name === local ? name : `${name}${isModule ? ' as' : ':'} ${local}`))
    .join(', ')
  const braces = /(import|const|let|var) \{\w/.test(text) ? `{${list}}` : `{ ${list} }`
  const source = `${quote}expect-grappa/${entry}${quote}`
  const hasSemicolons = file.program.body.some((node) => text[endOf(node, text) - 1] === ';')
  return (
    (isModule ? `import ${braces} from ${source}` : `const ${braces} = require(${source})`) +
    (hasSemicolons || joinsOn(text, at) ? ';' : '')
  )
}

/** Where a line can go in a file that loads nothing: below a header, but above the first statement's own comment. */
export function topOf({ program, comments }: File, text: string): number {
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
