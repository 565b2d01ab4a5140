import type { Next, Several } from './chain.js'
import type { StrictFindCall } from './strict/calls.js'
import type { IsStrict } from './strict/mode.js'
import type { Findable } from './values.js'

interface UsualFindCall<S, F> {
  <const E = never>(...things: Several<Findable<S, E>>): Next<S, F>
}

/** The call of an operator that looks for one or more things among the subject's items, values or characters. */
export type FindCall<S, F> = IsStrict extends true ? StrictFindCall<S, F> : UsualFindCall<S, F>
