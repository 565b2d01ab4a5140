// A chain of words as it stands in the user's source, and the error that says why an assertion is not migrated.
import type { NodePath } from '@babel/traverse'
import type { CallExpression, MemberExpression, Node } from '@babel/types'
import { memberName, outermost } from '../../common/syntax.js'

export interface Word {
  readonly name: string
  /** The arguments, if the word is called. */
  readonly args: readonly Node[] | undefined
}

export interface SourceWord extends Word {
  readonly member: MemberExpression
  readonly call: CallExpression | undefined
}

export interface SourceChain {
  readonly words: readonly SourceWord[]
  /** The whole expression. */
  readonly path: NodePath
  /** Whether the chain continues with something that is not a plain word: a computed name, `?.`, or a second call. */
  readonly isBroken: boolean
}

/** Thrown for an assertion that is left as it is. `isBug` says that the original assertion is itself faulty. */
export class NotMigrated extends Error {
  constructor(
    reason: string,
    readonly isBug = false,
  ) {
    super(reason)
  }
}

/** Gives up on the assertion that is being planned. It stays as it is, and `reason` is reported to the user. */
export function throwNotMigrated(reason: string): never {
  throw new NotMigrated(reason)
}

const isCalled = (path: NodePath): boolean => path.key === 'callee' && path.parent.type === 'CallExpression'

/** The words that follow `start`, up to any `then`. */
export function chainAfter(start: NodePath): SourceChain {
  const words: SourceWord[] = []
  let path = start
  while (path.key === 'object' && path.parent.type === 'MemberExpression') {
    const [member, name] = [path.parent, memberName(path.parent)]
    if (name === undefined) break
    if (['then', 'catch', 'finally'].includes(name)) return { words, path, isBroken: false }
    path = path.parentPath!
    const call = isCalled(path) ? (path.parent as CallExpression) : undefined
    if (call) path = path.parentPath!
    words.push({ name, args: call?.arguments, member, call })
  }
  return { words, path, isBroken: ['object', 'callee', 'tag'].includes(outermost(path).key as string) }
}

/**
 * The first word that shows which library a chain is for. `not`, `resolves` and `rejects` are common to all of them.
 */
export const firstWord = ({ words }: SourceChain): string | undefined =>
  words.find(({ name }) => !['not', 'resolves', 'rejects'].includes(name))?.name
