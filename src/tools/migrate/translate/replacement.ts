// The step of ours that replaces one assertion of another library.
import type { Node } from '@babel/types'
import type { Rewrite, Row } from '../../../engine/other-words/row.js'
import { throwNotMigrated } from '../source/chain.js'
import type { InferredType } from '../source/inferred-types.js'
import { unwrapped, isPlainLiteral } from '../../common/syntax.js'

export interface Replacement {
  /** Our words, with `$1`, `$2` or `$*` for the arguments. */
  readonly template: string
  readonly args: readonly Node[]
  readonly negated: boolean
  /** A step to put first, where our operator accepts more kinds of subject than the other library's. */
  readonly precondition?: string | undefined
  readonly message?: Node | undefined
  /** Set if the other library continues with a new subject after this step: the word that takes our chain there too. */
  readonly movesOn?: 'that' | 'error'
  /** Whether our step yields a new subject, while the other library's keeps the old one. */
  readonly yields?: boolean
  /** Whether the step can pass on `null` or `undefined`. */
  readonly passesOnNullish?: boolean
  /** The chain's subject, if `String(…)` is to be put around it. */
  readonly turnedToText?: Node
  /** The type that the subject is known to have once this step has passed. */
  readonly provenType?: InferredType
}

/** The number of arguments in the first spelling of a row. In chai, one further argument is a message. */
export function arityOf({ theirs }: Row): number {
  const [, list = ''] = /\((.*)\)$/.exec(theirs[0]!) ?? []
  return list === '' ? 0 : list.replace(/\[.*\]|\{.*\}|\([^)]*\)/g, '').split(',').length
}

export function hasOnlyLiterals(node: Node | null): boolean {
  const inner = node && unwrapped(node)
  return inner?.type === 'ArrayExpression'
    ? inner.elements.every(hasOnlyLiterals)
    : inner !== null && isPlainLiteral(inner)
}

export function replacementFrom(name: string, rewrite: Rewrite, args: readonly Node[], negated: boolean): Replacement {
  const { step, precondition, literals } = rewrite
  if (negated && rewrite.negated === false) throwNotMigrated(`a negated \`${name}\` has no exact form here`)
  if ((literals === 'always' || (literals && negated)) && !args.every(hasOnlyLiterals)) {
    throwNotMigrated(`\`${name}\` compares objects in another way, so ours could be weaker`)
  }
  return negated
    ? { template: rewrite.negated || step, args, negated }
    : { template: step, args, negated, precondition }
}
