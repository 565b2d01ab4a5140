import type { ModifierFlag } from '../../types/strict/mode.js'
import { show } from '../../report/show.js'
import type { Chain } from '../../types/words.generated.js'
import { refuse } from '../../values/misuse.js'
import type { Modifier } from '../modifier.js'
import { requireTolerance } from '../operands.js'
import { refuseOtherPrimitives } from './refuse-other-primitives.js'

function read(args: readonly unknown[]): number {
  if (args.length !== 1) refuse('`approximately` takes one tolerance', { fix: 'For one number, use `closeTo`.' })
  return requireTolerance(args[0])
}

/** `S` is the subject, `B` the subject that `and` goes back to, and `F` the chain's flags, such as `not`. */
export type ApproximatelyCall<S, B, F> = (delta: number) => Chain<S, B, F | ModifierFlag<'inexact'>>

/**
 * Treats two numbers as equal if they differ by at most this much, at every depth.
 * @example
 * expect({ x: 0.1 + 0.2 }).to.approximately(1e-9).equal({ x: 0.3 })
 */
export const approximately: Modifier<number> = {
  word: 'approximately',
  says: ([delta]) => `give or take ${show(delta)}`,
  call: { takes: 'a tolerance', read },
  wrap: refuseOtherPrimitives('a number', 'number'),
  rules: (tolerance) => ({ tolerance }),
}
