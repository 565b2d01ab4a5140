// A chain of words as it stands in the source.
import type { NodePath } from '@babel/traverse'
import type { CallExpression, MemberExpression, Node } from '@babel/types'
import { memberName, outermost } from './syntax.js'

export interface SourceWord {
  readonly name: string
  readonly member: MemberExpression
  readonly call: CallExpression | undefined
}

export interface Chain {
  readonly words: readonly SourceWord[]
  /** The whole expression. */
  readonly path: NodePath
  /** It goes on with something that is no plain word: a computed name, `?.`, or a second call. */
  readonly isBroken: boolean
}

/** Thrown for an assertion that stays as it is. */
export class Left extends Error {
  constructor(
    reason: string,
    readonly isBug = false,
  ) {
    super(reason)
  }
}

export function leave(reason: string): never {
  throw new Left(reason)
}

const isCalled = (path: NodePath): boolean => path.key === 'callee' && path.parent.type === 'CallExpression'

/** The words that follow `start`, up to any `then`. */
export function chainAfter(start: NodePath): Chain {
  const words: SourceWord[] = []
  let path = start
  while (path.key === 'object' && path.parent.type === 'MemberExpression') {
    const [member, name] = [path.parent, memberName(path.parent)]
    if (name === undefined) break
    if (['then', 'catch', 'finally'].includes(name)) return { words, path, isBroken: false }
    path = path.parentPath!
    const call = isCalled(path) ? (path.parent as CallExpression) : undefined
    if (call) path = path.parentPath!
    words.push({ name, member, call })
  }
  return { words, path, isBroken: ['object', 'callee', 'tag'].includes(outermost(path).key as string) }
}

/** What becomes of an expression's value. It is 'handed on' when it is returned, or is an argument or an item. */
export type Fate = 'dropped' | 'handed on' | 'used'

export function fateOf(start: NodePath): Fate {
  const path = outermost(start)
  const { parent, key } = path
  const parentPath = path.parentPath!
  switch (parent.type) {
    case 'ExpressionStatement':
      return 'dropped'
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
    case 'ArrayExpression':
    case 'CallExpression':
      return 'handed on'
    case 'UnaryExpression':
      return parent.operator === 'void' ? 'dropped' : 'used'
    case 'SequenceExpression':
      return key === parent.expressions.length - 1 ? fateOf(parentPath) : 'dropped'
    case 'LogicalExpression':
    case 'ConditionalExpression':
      return key === 'test' ? 'used' : fateOf(parentPath)
    case 'AwaitExpression':
    case 'YieldExpression':
      return fateOf(parentPath) === 'used' ? 'used' : 'handed on'
    default:
      return 'used'
  }
}

export const argumentsOf = (word: SourceWord): Node[] => word.call?.arguments ?? []
