// Removes statements from a file's text, and leaves the layout around them as it was.
import type { NodePath } from '@babel/traverse'
import type { Node, VariableDeclarator } from '@babel/types'
import type { Editor } from '../source/editor.js'
import { unwrapped, nextToken } from '../../common/syntax.js'

/**
 * Where a statement ends. In code without semicolons, the parser counts a `;` that begins the next line as part of the
 * statement, and this leaves it out.
 */
export function endOf({ start, end }: Node, text: string): number {
  return (
    end! -
    (/(\s*(\/\/.*|\/\*[^]*?\*\/))*\s*[\r\n]\s*;$/.exec(text.slice(Math.max(start!, end! - 500), end!))?.[0].length ?? 0)
  )
}

/** Whether the code at `from` would be parsed as continuing the previous line, if no semicolon came between. */
export const joinsOn = (text: string, from: number): boolean => /[([`+\-/]/.test(text[nextToken(text, from)] ?? '')

export function removeStatement({ node }: NodePath, { text, code }: Editor): void {
  // An ESLint directive for the statement is removed with it.
  const above =
    /\/\/ eslint-disable-next-line.*\r?\n[ \t]*$/.exec(text.slice(Math.max(0, node.start! - 200), node.start!))?.[0] ??
    ''
  const beside =
    /^[ \t]*\/\/ eslint-disable-line.*/.exec(text.slice(endOf(node, text), endOf(node, text) + 200))?.[0] ?? ''
  const [start, end] = [node.start! - above.length, endOf(node, text) + beside.length]
  const [indent] = /[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))!
  const [rest, lineEnd] = /^[ \t]*(\r\n|\r|\n|$)?/.exec(text.slice(end, end + 200))!
  const before = text.slice(Math.max(0, start - indent.length - 4), start - indent.length)
  const hasLineToItself = lineEnd !== undefined && /(^|[\r\n\ufeff])$/.test(before)
  if (joinsOn(text, end)) code.update(start, end, ';')
  else if (!hasLineToItself) code.remove(start, end + (lineEnd ? 0 : rest.length))
  else {
    // The removal must not leave two empty lines in a row.
    const [blank = ''] =
      (/(\n\r?\n|^\ufeff?)$/.test(before) && /^\r?\n/.exec(text.slice(end + rest.length, end + rest.length + 2))) || []
    code.remove(start - indent.length, end + rest.length + blank.length)
  }
}

const callIn = (value: Node): Node => {
  const node = unwrapped(value)
  return node.type === 'MemberExpression' ? callIn(node.object) : node
}

/** A statement with the side effect of a declarator's initialiser: `chai.should()` for `should = chai.should()`. */
export function effectAsStatement({ node, parent }: NodePath, { text }: Editor): string {
  const { start, end } = callIn((node as VariableDeclarator).init!)
  return text.slice(start!, end!) + (text[endOf(parent, text) - 1] === ';' ? ';' : '')
}
