import { show, showKind, wideWidth } from '../../report/show.js'
import type { Next, Shown } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { SubsetArgument, WithFields } from '../../types/values.js'
import type { AnyValue } from '../../types/strict/mode.js'
import type { SubjectArgument } from '../../types/strict/values.js'
import { type Fields, isObject, isReference, ownKeys } from '../../values/basics.js'
import type { Equality } from '../../values/equality.js'
import { matcher } from '../define.js'
import type { Facts } from '../facts.js'
import { prepareEach, refuseKind, requireNotEmpty, SUBJECT } from '../operands.js'
import { kindOfShape, PartialMatch, subsetMismatch } from '../partial-match.js'
import { stepIntoField } from '../step-into.js'

export const topic = 'Objects'

const MAX_DRAWN_DEPTH = 8

const MAX_TRIED_PAIRS = 2500

/** The list with each item that fits one of the shapes replaced by that shape, so that a diff marks only the other items. */
function withFittingItems(items: unknown[], shapes: unknown[], equality: Equality): unknown[] {
  if (items.length * shapes.length > MAX_TRIED_PAIRS) return items
  const unused = [...shapes]
  return items.map((item) => {
    const at = unused.findIndex((shape) => new PartialMatch(equality).fits(item, shape, '', 0))
    return at === -1 ? item : unused.splice(at, 1)[0]
  })
}

/**
 * The actual side of the diff: the value cut down to the fields that the shape asks about. It is `undefined` if no diff
 * should be shown, as when a field is missing and the reader needs to see the fields that are there.
 */
function askedPart(actual: unknown, shape: unknown, equality: Equality, depth = 0): { value: unknown } | undefined {
  if (new PartialMatch(equality).fits(actual, shape, '', 0)) return { value: shape }
  // A diff of a Map, a Set or an unordered array would also mark parts that the shape does not ask about.
  const shapeKind = kindOfShape(shape, equality.rules)
  if (shapeKind === 'map' || shapeKind === 'set' || (shapeKind === 'array' && equality.rules.anyOrder)) return undefined
  const isList = Array.isArray(shape) && Array.isArray(actual)
  if (isList && shape.length !== actual.length) return { value: withFittingItems(actual, shape, equality) }
  if (depth > MAX_DRAWN_DEPTH || !(isList || (shapeKind === 'fields' && isReference(actual)))) return { value: actual }
  const asked = (isList ? [] : {}) as Fields
  for (const key of ownKeys(shape as object)) {
    const found = stepIntoField(actual, key)
    const part = found && askedPart(found.value, (shape as Fields)[key], equality, depth + 1)
    if (!part) return undefined
    Object.defineProperty(asked, key, { value: part.value, enumerable: true })
  }
  return { value: asked }
}

function partialDifference(subject: object, shape: unknown, equality: Equality): Facts {
  const asked = askedPart(subject, shape, equality)
  const besideDiff = {
    expected: 'a value with at least these fields',
    got: `${showKind(subject)} that differs in them`,
  }
  return asked ? { difference: { actual: asked.value, expected: shape, partOf: subject }, besideDiff } : {}
}

function requireShape(shape: unknown): void {
  const shapeKind =
    kindOfShape(shape) ??
    refuseKind('the shape', shape, 'a plain object or an array, nor a Map or a Set with something in it')
  if (shapeKind === 'fields' || shapeKind === 'array')
    requireNotEmpty(shapeKind === 'array' ? (shape as unknown[]) : ownKeys(shape as object))
}

export interface SubsetCall<S, F> {
  <const E extends AnyValue = never>(
    shape: SubjectArgument<
      S,
      F,
      E,
      'not' extends F ? object : unknown extends S ? object : SubsetArgument<NonNullable<S>, E>
    >,
    message?: Message,
  ): 'not' extends F ? Next<S, F> : Shown<WithFields<S, E>, S, F>
}

/**
 * The subject has all the fields of the given object, and may have others, as in `toMatchObject`. The same rule applies
 * to nested objects and Maps. A nested array or Set must have the same number of items, and the rule applies to each
 * item.
 *
 * If you put a class instance in the given object, the subject must have an equal instance there. Write
 * `ignoringClasses` first to treat it as a plain object.
 * @subject Reference
 * @example
 * expect({ id: 1, owner: { name: 'Ada', age: 36 } }).to.have.subset({ owner: { name: 'Ada' } })
 */
export const subset = matcher({
  words: ['subset'],
  compares: true,
  validate: ([shape]) => requireShape(shape),
  takes: 'an object, with a plain object or an array of the fields that it should have',
  information:
    'Plain objects and Maps match in part, at every depth; arrays and Sets item by item; all else by strict equality.',
  check(given, args, context) {
    const { equality } = context
    const [subject, shape] = prepareEach([given, args[0]], context)
    if (!isObject(subject)) refuseKind(SUBJECT, subject, 'an object')
    requireShape(shape)
    const explainMismatch = subsetMismatch(subject, shape, equality)
    const pass = explainMismatch === undefined
    const explain = () => {
      const expected = `a value with at least ${show(shape, wideWidth())}`
      const mismatch = explainMismatch?.()
      return {
        ...(mismatch ?? { reasons: ['every field of the shape agrees'], obvious: true }),
        // Beside the changed fields, the diff would have only the shape, which the reader has in the test.
        ...(mismatch && !mismatch.reasons.some((reason) => reason.includes('…')) && { obvious: [expected] }),
        ...(mismatch?.areAllTold && { obvious: [expected], isComplete: true }),
        ...(!pass && partialDifference(subject, shape, equality)),
        expected,
        opposite: `a value that departs somewhere from ${show(shape)}`,
      }
    }
    return { pass, explain }
  },
})
