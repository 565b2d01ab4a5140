import { nameOf, show, showAccess } from '../report/show.js'
import { clip } from '../report/text.js'
import { type Access, type Node, partsOf, type Selector } from './node.js'

const MAX_PARTS = 20

export function showAccessPath(path: readonly Access[]): string {
  const showOne = (access: Access): string =>
    'property' in access ? showAccess(access.property) : 'at' in access ? `.at(${show(access.at, 40)})` : '.len'
  return path.map(showOne).join('')
}

function leafWords(name: string, operand: unknown, { path, getter }: Selector): string {
  const call = `${name}(${show(operand)}${getter ? `, ${nameOf(getter)}` : ''})`
  return path.length === 0 ? call : `${showAccessPath(path).replace(/^\./, '')}: ${call}`
}

/** A predicate in words: `And(name: Equal("a"), Not(LowerThan(3)))`. */
export function wordsOf(node: Node): string {
  switch (node.kind) {
    case 'test':
      return leafWords(node.recipe.name, node.expected, node)
    case 'meets':
      return node.path.length === 0 && !node.getter
        ? show(node.requirement, 300)
        : leafWords('meets', node.requirement, node)
    case 'and':
    case 'or': {
      const parts = partsOf(node)
      const rest = parts.length > MAX_PARTS ? `, … ${parts.length - MAX_PARTS} more` : ''
      return clip(
        `${node.kind === 'and' ? 'And' : 'Or'}(${parts.slice(0, MAX_PARTS).map(wordsOf).join(', ')}${rest})`,
        2000,
      )
    }
    case 'not':
      return `Not(${wordsOf(node.part)})`
    default:
      return `${wordsOf(node.part)}.${node.kind}(${nameOf(node.hook)})`
  }
}
