// How a file's lines are laid out, so that new lines can follow suit.
import type { Node } from '@babel/types'

/** The indentation of the line that the node starts on. */
export const indentOf = ({ start }: Node, text: string): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', start!) + 1, start!))![0]

export const lineEndOf = (text: string): string => /\r\n|\r|\n/.exec(text)?.[0] ?? '\n'
