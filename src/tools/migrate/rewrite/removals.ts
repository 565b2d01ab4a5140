// Taking statements out of a file's text, so that what is around them stays as it was.
import type { NodePath } from '@babel/traverse'
import type { Node, VariableDeclarator } from '@babel/types'
import type { Editor } from '../source/editor.js'
import { bare, nextToken } from '../source/syntax.js'

/** Where a statement ends. In code without semicolons, the one that begins the next line is parsed as its own. */
export function endOf({ start, end }: Node, text: string): number {
  return (
    end! -
    (/(\s*(\/\/.*|\/\*[^]*?\*\/))*\s*[\r\n]\s*;$/.exec(text.slice(Math.max(start!, end! - 500), end!))?.[0].length ?? 0)
  )
}

/** Whether code that began here would be read as going on with the line before. */
export const joinsOn = (text: string, from: number): boolean => /[([`+\-/]/.test(text[nextToken(text, from)] ?? '')

export function removeStatement({ node }: NodePath, { text, code }: Editor): void {
  // A linter's directive for the statement goes with it.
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
    // It must not leave two empty lines in a row.
    const [blank = ''] =
      (/(\n\r?\n|^\ufeff?)$/.test(before) && /^\r?\n/.exec(text.slice(end + rest.length, end + rest.length + 2))) || []
    code.remove(start - indent.length, end + rest.length + blank.length)
  }
}

/** What begins the line that the node is on. */
export const indentOf = ({ start }: Node, text: string): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', start!) + 1, start!))![0]

export const lineEndOf = (text: string): string => /\r\n|\r|\n/.exec(text)?.[0] ?? '\n'

const callIn = (value: Node): Node => {
  const node = bare(value)
  return node.type === 'MemberExpression' ? callIn(node.object) : node
}

/** The statement that does what a declarator's value did: `chai.should()` for `should = chai.should()`. */
export function effectAsStatement({ node, parent }: NodePath, { text }: Editor): string {
  const { start, end } = callIn((node as VariableDeclarator).init!)
  return text.slice(start!, end!) + (text[endOf(parent, text) - 1] === ';' ? ';' : '')
}
