// The built-in words that plugins cannot take. Both lists are closed: do not add a new operator or modifier to them. A
// user's plugin may already have the new word, and must go on working, so a plugin outranks every built-in word that is
// not listed.
/** The operators and modifiers whose words no plugin may take. */
const RESERVED = new Set(
  `a above after all any any.keys any.values anyOf apply approximately at be beenCalled beenCalledOnce beenCalledOnceWith
  beenCalledTimes beenCalledWith before below by callable calledAfter calledBefore change closeTo contain contain.members
  dateString decrease defined each empty endWith equal error even exist extensible extracting false falsy finite first
  from frozen hexadecimal ignoringCase ignoringOrder ignoringWhitespace implement increase index inherit integer into key
  keys last lastCalledWith least length match matchSchema members most NaN negative none nthCalledWith null occurrences
  odd ok oneOf only only.keys ordered own path positive present properties property raise result returned safeInteger
  satisfy sealed some sorted sortedBy startWith subset true undefined unique validDate value within`.split(/\s+/),
)

/** Whether plugins may not take this operator or modifier. `name` is an operator's first word, or a modifier's word. */
export const isReserved = (name: string): boolean => RESERVED.has(name)

/** Words that a plugin of the user's may take, but a set from `fromMatchers` may not. */
const KEPT_FROM_SETS = new Set([
  'excluding',
  'fulfilled',
  'ignoringExtraArguments',
  'inOrder',
  'json',
  'strictly',
  'uniqueBy',
])

export const isKeptFromSets = (name: string): boolean => isReserved(name) || KEPT_FROM_SETS.has(name)
