// Chooses names for our imports that do not clash, and renames a binding of the file that is in the way.
import type { Binding } from '@babel/traverse'
import type { Node } from '@babel/types'
import type { Editor } from '../source/editor.js'

/** Returns `name` if it is not taken, and otherwise a prefixed name, such as `grappaExpect`, that the text lacks. */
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
