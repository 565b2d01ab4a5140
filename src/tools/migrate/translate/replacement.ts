// What one assertion of another library becomes.
import type { Node } from '@babel/types'
import type { Rewrite, Row } from '../../../engine/other-words/row.js'
import { leave } from '../source/chain.js'
import type { Evident } from '../source/evident.js'
import { bare, isPlainLiteral } from '../source/syntax.js'

export interface Replacement {
  /** Our words, with `$1`, `$2` or `$*` for the arguments. */
  readonly template: string
  readonly args: readonly Node[]
  readonly negated: boolean
  readonly guard?: string | undefined
  readonly message?: Node | undefined
  /** The other library goes on with another subject. These words then lead ours to it. */
  readonly movesOn?: 'that' | 'error'
  /** Ours goes on with another subject, and theirs does not. */
  readonly yields?: boolean
  /** It can pass on `null` or `undefined`. */
  readonly admitsNothing?: boolean
  /** What the subject is, if this passes. */
  readonly shows?: Evident
}

/** How many arguments the first spelling of a row has. Any that follows them is chai's message. */
export function arityOf({ theirs }: Row): number {
  const [, list = ''] = /\((.*)\)$/.exec(theirs[0]!) ?? []
  return list === '' ? 0 : list.replace(/\[.*\]|\{.*\}|\([^)]*\)/g, '').split(',').length
}

export function hasOnlyLiterals(node: Node | null): boolean {
  const inner = node && bare(node)
  return inner?.type === 'ArrayExpression'
    ? inner.elements.every(hasOnlyLiterals)
    : inner !== null && isPlainLiteral(inner)
}

export function replacementFrom(name: string, rewrite: Rewrite, args: readonly Node[], negated: boolean): Replacement {
  const { step, guard, literals } = rewrite
  if (negated && rewrite.negated === false) leave(`a negated \`${name}\` has no exact form here`)
  if ((literals === 'always' || (literals && negated)) && !args.every(hasOnlyLiterals)) {
    leave(`\`${name}\` compares objects in another way, so ours could be weaker`)
  }
  return negated ? { template: rewrite.negated || step, args, negated } : { template: step, args, negated, guard }
}
