// Prints DOM nodes and React elements, and finds where two DOM trees differ. The printing is done by pretty-format,
// which is loaded only when a report needs it.
import { loadPackage } from '../../base/node.js'
import { current } from '../../runner-api/adapter.js'
import { runnerOf } from '../../runner-api/find-runner.js'
import { isTree } from '../values/containers.js'
import type { TreeNode } from '../values/kind.js'
import { kindOf } from '../values/kind-of.js'
import { htmlOf, isParsedElement } from './parsed-elements.js'
import { clip } from './text.js'

interface PrettyFormat {
  format(value: unknown, options: object): string
  readonly plugins: Record<'DOMElement' | 'ReactElement', object>
}

const MAX_DEPTH = 30
/** Larger trees are not drawn, because pretty-format prints the whole tree however little of it a report shows. */
const MAX_HTML_LENGTH = 300_000
const ELEMENT = 1

export const isMarkup = (value: unknown): boolean => kindOf(value).isMarkup === true || isParsedElement(value)

/** Whether two parsed elements differ in their HTML. If they do not, only their fields can show how they differ. */
export const differInHtml = (a: unknown, b: unknown): boolean =>
  isParsedElement(a) && isParsedElement(b) && htmlOf(a, MAX_HTML_LENGTH) !== htmlOf(b, MAX_HTML_LENGTH)

/** Draws markup over several lines, or on one line if `min` is true. Returns `undefined` if it cannot be drawn. */
export function drawMarkup(value: unknown, min = false): string | undefined {
  if (isTree(value) && (value.outerHTML ?? value.textContent ?? '').length > MAX_HTML_LENGTH) return undefined
  if (isParsedElement(value) && htmlOf(value, MAX_HTML_LENGTH).length > MAX_HTML_LENGTH) return undefined
  const options = { min, maxDepth: MAX_DEPTH, maxWidth: 200, printBasicPrototype: false, escapeString: false }
  const pretty = loadPackage<PrettyFormat>('pretty-format')
  // Where no package can be loaded, as in a browser, the runner's own copy of pretty-format draws the value.
  if (!pretty) return runnerOf(current.adapter?.expect).context.utils?.stringify?.(value, MAX_DEPTH, options)
  return pretty.format(value, { ...options, plugins: [pretty.plugins.DOMElement, pretty.plugins.ReactElement] })
}

/** Puts each tag of a drawing on one line. A line for each attribute suits a diff, but is long to read otherwise. */
export const withTagsOnOneLine = (drawing: string): string =>
  drawing.replace(/<[\w:.-]+(?:\n +[^\s=]+=(?:"[^"\n]*"|{[^\n]*}))+\n *\/?>/g, (tag) =>
    tag.replace(/\n *>$/, '>').replace(/\n */g, ' '),
  )

const isIdentifying = (attribute: string): boolean => /^ (id|class|name|data-testid)=/.test(attribute)

/**
 * Cuts an element's HTML to a width, and never inside a tag. An opening tag that would fill the width loses attributes, to leave
 * room for the content; those that tell which element it is go last.
 */
export function cutHtml(indented: string, width: number): string {
  // The line breaks and indentation between tags would be most of one line.
  const html = indented.replace(/>\s+</g, (gap) => (gap.includes('\n') ? '><' : gap))
  if (html.length <= width) return html
  const [tag = '', name = '', attributes = ''] = /^(<[\w:-]+)((?: [^\s=>]+="[^"]*")*)>/.exec(html) ?? []
  let opening = tag
  if (tag.length >= 0.8 * width && attributes !== '') {
    const all = attributes.match(/ [^\s=>]+="[^"]*"/g)!
    const shortened = all
      .filter(isIdentifying)
      .map((one) => (one.length > 0.7 * width ? `${clip(one, Math.floor(0.7 * width))}"` : one))
    const fitting = [...shortened, ...all.filter((one) => !isIdentifying(one))].reduce(
      (kept, one) => (kept.length + one.length > (isIdentifying(one) ? 0.9 : 0.65) * width ? kept : kept + one),
      name,
    )
    opening = fitting.length + 1 === tag.length ? tag : `${fitting} …>`
  }
  return opening + clip(html.slice(tag.length), Math.max(1, width - opening.length)).replace(/<[^>]*…$/, '…')
}

export interface TreeDifference {
  /** The path from the root to the differing node, as a CSS selector. */
  readonly path: string
  readonly what: string
  readonly actual: unknown
  readonly expected: unknown
}

function selectorOf(node: TreeNode, siblings: readonly TreeNode[]): string {
  const name = node.nodeName.toLowerCase()
  const elements = siblings.filter(({ nodeType }) => nodeType === ELEMENT)
  return node.nodeType === ELEMENT && elements.length > 1 ? `${name}:nth-child(${elements.indexOf(node) + 1})` : name
}

const attributesOf = ({ attributes = [] }: TreeNode): Map<string, string> =>
  new Map(Array.from(attributes, ({ name, value }) => [name, value]))

/** Whether a node holds another at any depth, or has a child that is equal to it. */
export const holdsNode = (outer: TreeNode, inner: TreeNode): boolean =>
  outer.contains?.(inner) === true || Array.from(outer.childNodes).some((child) => child.isEqualNode(inner))

/** Finds the first difference between two unequal trees. A side that lacks the attribute or child is `undefined`. */
export function treeDifference(actualRoot: TreeNode, expectedRoot: TreeNode): TreeDifference {
  let [actual, expected, path] = [actualRoot, expectedRoot, selectorOf(actualRoot, [])]
  for (;;) {
    if (actual.nodeName !== expected.nodeName) return { path, what: 'the node', actual, expected }
    if (actual.nodeValue !== expected.nodeValue) {
      return {
        path: path.replace(/ > #text$/, ''),
        what: 'the text',
        actual: actual.nodeValue,
        expected: expected.nodeValue,
      }
    }
    const [has, wants] = [attributesOf(actual), attributesOf(expected)]
    const name = [...wants.keys(), ...has.keys()].find((key) => has.get(key) !== wants.get(key))
    if (name) return { path, what: `the attribute ${name}`, actual: has.get(name), expected: wants.get(name) }
    const [children, wanted] = [Array.from(actual.childNodes), Array.from(expected.childNodes)]
    const found = children.findIndex((child, index) => !wanted[index] || !child.isEqualNode(wanted[index]))
    const at = found === -1 ? children.length : found
    if (!children[at] && !wanted[at]) return { path, what: 'the node', actual, expected }
    if (!children[at] || !wanted[at])
      return { path, what: `child ${at + 1}`, actual: children[at], expected: wanted[at] }
    ;[actual, expected, path] = [children[at], wanted[at], `${path} > ${selectorOf(children[at], children)}`]
  }
}
