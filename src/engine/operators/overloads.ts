// Several operators can share one word, each for its own subjects.
import { describe, show } from '../report/show.js'
import { refuse } from '../values/misuse.js'
import { isAccessor, type Operator } from './operator.js'

export interface Overloaded {
  /** The operator that the grammar goes by: the one for all other subjects, if there is one. */
  readonly operator: Operator
  /** All the operators of the word, in the order in which they are tried, if any is for certain subjects only. */
  readonly overloads?: readonly Operator[] | undefined
}

/** Those for certain subjects come first, the latest foremost. */
export function withOverload(known: Overloaded | undefined, added: Operator): Overloaded {
  const earlier = known && isAccessor(known.operator) === isAccessor(added) ? (known.overloads ?? [known.operator]) : []
  const all = added.subject ? [added, ...earlier] : [...earlier.filter(({ subject }) => subject), added]
  return { operator: all.at(-1)!, overloads: all.some(({ subject }) => subject) ? all : undefined }
}

export function mapOverloads({ operator, overloads }: Overloaded, map: (operator: Operator) => Operator): Overloaded {
  return { operator: map(operator), overloads: overloads?.map(map) }
}

/** An operator that takes the place of another, and is misuse whatever it is given. */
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
