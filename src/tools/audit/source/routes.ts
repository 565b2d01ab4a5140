// Finds how an assertion is reached: from which tests, and whether on the way there is a branch that need not be taken.
import type { NodePath } from '@babel/traverse'
import type { Node } from '@babel/types'
import { lastName, outermost } from '../../common/syntax.js'
import type { Route } from '../assertion.js'
import type { DeclaredTests } from './declared-tests.js'

const MAX_HELPERS = 5
const firstExits = new WeakMap<Node, number>()

/** Whether the statement has a `return`, `continue` or `break` that may skip what follows it. */
function mayLeave(statement: NodePath): boolean {
  if (!statement.isIfStatement() && !statement.isTryStatement() && !statement.isSwitchStatement()) return false
  let leaves = false
  statement.traverse({
    Function: (inner) => inner.skip(),
    'ReturnStatement|ContinueStatement|BreakStatement': (exit) =>
      void (leaves ||= !(exit.isBreakStatement() && statement.isSwitchStatement())),
  })
  return leaves
}

function followsExit(statement: NodePath): boolean {
  const block = statement.parentPath!
  if (!firstExits.has(block.node)) firstExits.set(block.node, (block.get('body') as NodePath[]).findIndex(mayLeave))
  const exit = firstExits.get(block.node)!
  return exit !== -1 && exit < (statement.key as number)
}

/** Whether the function handles a failure or a promise's rejection, or is a `then` callback that such a handler stands in for. */
function isFailureBranch(callback: NodePath): boolean {
  const call = callback.parentPath!
  if (!call.isCallExpression() || callback.listKey !== 'arguments') return false
  const name = lastName(call.node.callee)
  return (
    name === 'catch' ||
    name === 'onTestFailed' ||
    (name === 'then' && (call.node.arguments.length > 1 || lastName(call.parent) === 'catch'))
  )
}

/** Whether this part of its parent is run only under some condition. */
function isBranch(path: NodePath): boolean {
  const { parent, key } = path
  if (path.isFunction()) return isFailureBranch(path)
  if (parent.type === 'BlockStatement') return followsExit(path)
  // In `try { run(); expect(…) } catch { … }`, the author may expect `run` to throw.
  if (parent.type === 'TryStatement') return key !== 'finalizer' && Boolean(parent.handler)
  if (parent.type === 'LogicalExpression') return key === 'right'
  return /^(IfStatement|ConditionalExpression|SwitchCase)$/.test(parent.type) && key !== 'test'
}

/** The places that use a named function. A function that is exported, or a method, has users that we cannot see. */
function usesOf(helper: NodePath): NodePath[] | undefined {
  const holder = helper.isFunctionDeclaration() ? helper : outermost(helper).parentPath!
  const { id } = holder.node as { id?: Node }
  const isNamed = holder.isFunctionDeclaration() || holder.isVariableDeclarator()
  return isNamed && id?.type === 'Identifier' ? holder.parentPath.scope.getBinding(id.name)?.referencePaths : undefined
}

export function routesTo(start: NodePath, tests: DeclaredTests, isConditional = false, helpers = 0): Route[] {
  let conditional = isConditional
  let helper: { path: NodePath; isConditional: boolean } | undefined
  for (const path of start.getAncestry().slice(0, -1)) {
    // A test's body may be given by name.
    const test = path.isFunction() || (helpers > 0 && path === start) ? tests.withBody(path) : undefined
    if (test) return [{ test, isConditional: conditional }]
    if (path.isFunction() && usesOf(path)) helper = { path, isConditional: conditional }
    conditional ||= isBranch(path)
  }
  const uses = helper && helpers < MAX_HELPERS ? usesOf(helper.path)! : []
  const outside = uses.filter((use) => !use.isDescendant(helper!.path))
  if (outside.length === 0) return [{ test: undefined, isConditional: conditional }]
  return outside.flatMap((use) => routesTo(use, tests, helper!.isConditional, helpers + 1))
}

/** The name of the asynchronous call, such as `waitFor`, whose callback has the assertion and whose result is dropped. */
export function unawaitedCallAround(assertion: NodePath): string | undefined {
  const call = assertion.getFunctionParent()?.parentPath
  if (!call?.isCallExpression()) return undefined
  const isCaught = lastName(call.parent) === 'catch' && call.key === 'object'
  if ((isCaught ? call.parentPath.parentPath! : call).parent.type !== 'ExpressionStatement') return undefined
  const name = lastName(call.node.callee)
  return name !== undefined && /^(wait|then$|until|eventually)/.test(name) ? name : undefined
}

export function isInLoop(assertion: NodePath): boolean {
  const callback = assertion.getFunctionParent()
  const isEach =
    callback?.parent.type === 'CallExpression' && /^(forEach|map|every)$/.test(lastName(callback.parent.callee) ?? '')
  return isEach || assertion.findParent((path) => path.isLoop() || path.isFunction())?.isLoop() === true
}
