// Finds the calls that declare tests, and what their titles must look like once the runner has filled them in.
import type { NodePath } from '@babel/traverse'
import type { CallExpression, Node } from '@babel/types'
import { memberName, unwrapped } from '../../common/syntax.js'
import type { DeclaredTest } from '../assertion.js'

const ANYTHING = '[^]*'
const PLACEHOLDER = /%[psdifjoO#$%c]|\$[\w#.]+/

const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')

/** The names in `test.concurrent.each(rows)`, in order. */
function namesIn(given: Node): string[] {
  const node = unwrapped(given)
  if (node.type === 'Identifier') return [node.name]
  if (node.type === 'CallExpression') return namesIn(node.callee)
  if (node.type === 'TaggedTemplateExpression') return namesIn(node.tag)
  return node.type === 'MemberExpression' ? [...namesIn(node.object), memberName(node) ?? ''] : []
}

function patternOf(given: Node, hasPlaceholders: boolean): string {
  const node = unwrapped(given)
  const inText = (text: string): string =>
    (hasPlaceholders ? text.split(PLACEHOLDER) : [text]).map(escaped).join(ANYTHING)
  if (node.type === 'StringLiteral') return inText(node.value)
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => inText(value.cooked ?? '')).join(ANYTHING)
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return ANYTHING
  return patternOf(node.left, hasPlaceholders) + patternOf(node.right, hasPlaceholders)
}

function titleOf({ callee, arguments: [title] }: CallExpression): RegExp | undefined {
  const pattern = patternOf(
    title!,
    namesIn(callee).some((name) => name === 'each' || name === 'for'),
  )
  const parts = pattern.split(ANYTHING).map((part) => part.trim())
  // Vitest trims a title, and one wildcard stands for any number in a row.
  return parts.some(Boolean)
    ? new RegExp(`^\\s*${parts.filter((part, at) => part || at === 0 || at === parts.length - 1).join(ANYTHING)}\\s*$`)
    : undefined
}

const isSuite = ({ callee }: CallExpression): boolean =>
  namesIn(callee).some((name) => /^([fx]?describe|suite|context)$/.test(name))

/** The call that this function is the callback of, if the call has a title before it. */
function titledCallOf(callback: NodePath): CallExpression | undefined {
  return callback.parent.type === 'CallExpression' && callback.listKey === 'arguments' && callback.key !== 0
    ? callback.parent
    : undefined
}

export class DeclaredTests {
  private readonly known = new Map<Node, DeclaredTest | undefined>()

  get all(): DeclaredTest[] {
    return [...this.known.values()].filter((test) => test !== undefined)
  }

  /** The test whose body is this function, if it may be one. */
  withBody(body: NodePath): DeclaredTest | undefined {
    if (!this.known.has(body.node)) this.known.set(body.node, this.read(body))
    return this.known.get(body.node)
  }

  private read(body: NodePath): DeclaredTest | undefined {
    // A body may be wrapped, as in `it('…', fakeAsync(() => …))`.
    const wrapped = body.key === 0 && body.listKey === 'arguments' ? titledCallOf(body.parentPath!) : undefined
    const call = wrapped ?? titledCallOf(body)
    if (!call || isSuite(call)) return undefined
    const names = namesIn(call.callee)
    const isSurelyTest = /^([fx]?it|x?test)$/.test(names[0] ?? '') && !names.includes('extend')
    const title = titleOf(call)
    const around = body
      .getAncestry()
      .slice(1)
      .filter((path) => path.isFunction())
    // Inside a test, a call such as `server.get('/users', …)` declares no test.
    if ((!isSurelyTest && !title) || around.some((path) => this.withBody(path))) return undefined
    const suites = around.flatMap((path) => titledCallOf(path) ?? []).filter(isSuite)
    const isInBranch =
      body.findParent((path) => path.isLoop() || path.isConditional() || path.isLogicalExpression()) !== null
    const isAlwaysDeclared = !isInBranch && suites.length === around.length
    return { title, suites: suites.flatMap((suite) => titleOf(suite) ?? []), isAlwaysDeclared }
  }
}
