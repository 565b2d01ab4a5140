// Several operators can share one word, each for its own subjects: `ok` means 2xx for a response, and otherwise truthy.
import { describe, show } from '../report/show.js'
import { refuse } from '../values/misuse.js'
import { isAccessor, type Operator } from './operator.js'

export interface Overloaded {
  /** The operator that the grammar uses for the word: the one without a `subject` test, if there is one. */
  readonly operator: Operator
  /** All the word's operators, in the order in which they are tried. It is set only if one has a `subject` test. */
  readonly overloads?: readonly Operator[] | undefined
}

/** Adds an operator to a word. Operators with a `subject` test are tried first, from the newest to the oldest. */
export function withOverload(known: Overloaded | undefined, added: Operator): Overloaded {
  const earlier = known && isAccessor(known.operator) === isAccessor(added) ? (known.overloads ?? [known.operator]) : []
  const all = added.subject ? [added, ...earlier] : [...earlier.filter(({ subject }) => subject), added]
  return { operator: all.at(-1)!, overloads: all.some(({ subject }) => subject) ? all : undefined }
}

export function mapOverloads({ operator, overloads }: Overloaded, map: (operator: Operator) => Operator): Overloaded {
  return { operator: map(operator), overloads: overloads?.map(map) }
}

/** A copy of an operator that reports misuse, through `check`, whatever subject and arguments it is given. */
export function refusing(operator: Operator, check: (subject: unknown) => never): Operator {
  return { ...operator, arity: [0, Infinity], takesPromise: true, validate: check, check, role: undefined }
}

export function operatorFor({ operator, overloads }: Overloaded, subject: unknown): Operator {
  if (!overloads) return operator
  const instead = (check: () => never): Operator => ({
    ...refusing(overloads[0]!, check),
    async: false,
    takesPromise: false,
  })
  try {
    const found = overloads.find((overload) => overload.subject?.(subject) ?? true)
    return found ?? instead(() => refuse(`the subject is ${describe(subject)}, which this word is not for`))
  } catch (cause) {
    return instead(() => refuse(`its \`subject\` threw ${show(cause)}`, { cause }))
  }
}
