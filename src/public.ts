// The names that the root and every set-up entry export alike. Each entry adds its own `expect`.
export type { AssertionError } from './chain/assertion-error.js'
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
} from './core.js'
export type { Predicate } from './inspect/predicate.js'
export type { Definition, Operator, Verdict } from './operators/operator.js'
export type { Settings } from './shared/settings.js'
export type { Condition } from './types/chain.js'
export type { MatcherWords } from './types/matcher-sets.js'
export type { Plugins } from './types/plugins.js'
export type { Chain, GrappaMatchers } from './types/words.generated.js'
