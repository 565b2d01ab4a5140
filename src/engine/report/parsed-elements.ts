// Writes the elements of HTML parsers, such as cheerio's, as HTML. They are compared field by field, like any instance, but the
// runners draw them as markup, and their fields are mostly links and book-keeping.
import { isObject } from '../values/basics.js'
import { classNameOf } from '../values/classes.js'
import { isTree } from '../values/containers.js'
import { peek } from '../values/reflection.js'

interface ParsedNode {
  readonly nodeType: number
  readonly tagName: string
  readonly data?: string
  readonly attributes: ArrayLike<{ readonly name: string; readonly value: string }>
  readonly childNodes: ArrayLike<ParsedNode>
}

const [ELEMENT, TEXT] = [1, 3]
const MAX_DEPTH = 100

/** The runners know an element by the same signs. */
export const isParsedElement = (value: unknown): boolean =>
  isObject(value) &&
  classNameOf(value) === 'Element' &&
  peek(value, 'nodeType') === ELEMENT &&
  typeof peek(value, 'tagName') === 'string' &&
  !isTree(value)

/** The element's HTML. The walk stops soon after `limit` characters, as a faulty tree may contain itself. */
export function htmlOf(element: unknown, limit: number): string {
  let html = ''
  const write = (node: ParsedNode, depth: number): void => {
    if (node.nodeType !== ELEMENT) return void (html += node.nodeType === TEXT ? node.data : `<!--${node.data}-->`)
    const attributes = Array.from(node.attributes, ({ name, value }) => ` ${name}="${value}"`)
    html += `<${node.tagName}${attributes.join('')}>`
    if (depth > MAX_DEPTH) return void (html = html.padEnd(limit + 1, '…'))
    for (let at = 0; at < node.childNodes.length && html.length <= limit; at++) write(node.childNodes[at]!, depth + 1)
    if (html.length <= limit) html += `</${node.tagName}>`
  }
  write(element as ParsedNode, 0)
  return html
}
