// The names that the package's root and every runner's entry export alike. Each entry adds its own `expect`.
export type { AssertionError } from '../../engine/failure/assertion-error.js'
export {
  accessor,
  configure,
  fromMatchers,
  given,
  matcher,
  matchers,
  msg,
  predicate,
  should,
  softly,
  the,
  use,
  valueType,
  withChains,
} from '../../startup/core.js'
export type { Predicate } from '../../engine/predicates/predicate.js'
export type { Verdict } from '../../engine/operators/check.js'
export type { Definition, Operator } from '../../engine/operators/operator.js'
export type { Settings } from '../../base/settings.js'
export type { Condition } from '../../engine/types/chain.js'
export type { MatcherWords } from '../../engine/matchers/matcher-set-types.js'
export type { Plugins } from '../../engine/types/plugins.js'
export type { Chain, GrappaMatchers } from '../../engine/types/words.generated.js'
