import { describe } from '../../report/show.js'
import type { Next } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import { isIterable } from '../../values/basics.js'
import { isRecord, lengthOf } from '../../values/containers.js'
import { refuse } from '../../values/misuse.js'
import type { Scope } from '../../values/scope.js'
import { matcher } from '../define.js'
import { emptyField } from '../doubts/elements.js'
import { lengthField } from '../doubts/fields.js'
import { hiddenCount } from '../doubts/hidden-items.js'
import { MDN, requireCount } from '../operands.js'
import type { BuiltIn, Check } from '../operator.js'

export const topic = 'Strings and collections'

export function measureLength(subject: unknown, scope: Scope): number {
  return lengthOf(subject, scope) ?? refuse(`the subject is ${describe(subject)}, which has no length`)
}

/** The `check` and `role` of an operator that checks a length, or measures it for a following comparison. */
export function byLength(measure: typeof measureLength): Pick<BuiltIn, 'check' | 'role'> {
  const check: Check = (subject, args, { scope }) => {
    const wanted = requireCount(args[0], 'the length')
    const found = measure(subject, scope)
    const explain = () => ({
      reasons: [`unexpected length: ${found}`],
      obvious: found === wanted,
      isComplete: found === 0 && isIterable(subject),
      informs: typeof subject === 'string' || isRecord(subject),
      expected: `a value whose length is ${wanted}`,
      opposite: `a value of any length but ${wanted}`,
    })
    return { pass: found === wanted, explain }
  }
  return { check, role: { measure } }
}

export interface LengthCall<S, F> {
  (length: number, message?: Message): Next<S, F>
}

/**
 * The subject has this length. To compare the length instead, put a comparison after the word: `have.length.above(2)`.
 * @subject Container
 * @example
 * expect([1, 2, 3]).to.have.length.of(3)
 */
export const length = matcher({
  words: ['length', 'lengthOf', 'size'],
  aliases: ['of', 'equal', 'to'],
  flat: ['toHaveLengthOf', 'toHaveSize'],
  doubts: () => [emptyField, lengthField, hiddenCount],
  isBeyondDoubt: (subject) => Array.isArray(subject) || typeof subject === 'string',
  takes: 'a string, a collection, a map or a record, with a whole number',
  information: (subject) =>
    typeof subject === 'string'
      ? /[\ud800-\udfff]/.test(subject)
        ? 'The length of a string counts UTF-16 code units, so an emoji counts as two.'
        : undefined
      : isRecord(subject)
        ? 'The length of a record is the number of its keys.'
        : 'Length is read from `length` or `size`, or counted by iterating.',
  reference: `${MDN}/Global_Objects/Array/length`,
  unwrapsSubject: true,
  validate: ([wanted]) => requireCount(wanted, 'the length'),
  ...byLength(measureLength),
})
