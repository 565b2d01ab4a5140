import { requireClass, type } from '../operators/built-in/types.js'
import { matcher } from '../operators/define.js'
import { nameOf, showKind } from '../report/show.js'
import { isExactly } from '../values/classes.js'

/** The operator behind the predicates `TypeIs` and `TypeIsNot`. Chains have no word for it. */
export const exactType = matcher({
  words: ['exactType'],
  takesPromise: true,
  takes: 'any value, with a class',
  information: 'An instance of a subclass is not of the exact class.',
  check(subject, args, context) {
    // A type name, such as 'array', has its own test, in which exactness plays no part.
    if (typeof args[0] === 'string') return type.check(subject, args, context)
    const wanted = requireClass(args[0], 'the type')
    const explain = () => ({
      reasons: [`it is ${showKind(subject)}`],
      expected: `a value made by ${nameOf(wanted)} itself`,
      opposite: `a value made by another class than ${nameOf(wanted)}`,
    })
    return { pass: isExactly(subject, wanted), explain }
  },
})
