// `frozen`, `sealed` and `extensible`: the integrity levels of an object.
import { show } from '../../report/show.js'
import { isReference } from '../../values/basics.js'
import type { Judgement } from '../check.js'
import { accessor } from '../define.js'
import { MDN, refuseKind, SUBJECT } from '../operands.js'

export const topic = 'Objects'

const takes = 'an object or a function'

function explainIntegrity(object: object): string {
  if (Object.isExtensible(object)) return 'properties can be added to it'
  const keyThatIs = (trait: 'configurable' | 'writable'): unknown =>
    Reflect.ownKeys(object).find((key) => Object.getOwnPropertyDescriptor(object, key)![trait])
  if (!Object.isSealed(object))
    return `nothing can be added to it, but ${show(keyThatIs('configurable'))} can be deleted`
  return Object.isFrozen(object) ? 'it is frozen' : `it is sealed, but ${show(keyThatIs('writable'))} can be changed`
}

function integrity(holds: (object: object) => boolean, expected: string, opposite: string) {
  return (subject: unknown): Judgement => {
    // `Object.isFrozen` is true of every primitive, so a subject that is `undefined` by mistake would pass.
    if (!isReference(subject)) refuseKind(SUBJECT, subject, 'an object')
    return {
      pass: holds(subject),
      explain: () => ({
        reasons: [explainIntegrity(subject)],
        obvious: holds === Object.isFrozen && ['it is frozen'],
        expected,
        opposite,
      }),
    }
  }
}

/**
 * An object whose properties cannot be added, deleted or changed.
 * @subject Reference
 * @example
 * expect(Object.freeze({ a: 1 })).to.be.frozen
 */
export const frozen = accessor({
  words: ['frozen'],
  takes,
  information: 'Freezing is shallow: nested objects are not looked at.',
  reference: `${MDN}/Global_Objects/Object/isFrozen`,
  check: integrity(Object.isFrozen, 'a frozen object', 'an object that can still change'),
})

/**
 * An object whose properties cannot be added or deleted.
 * @subject Reference
 * @example
 * expect(Object.seal({ a: 1 })).to.be.sealed
 */
export const sealed = accessor({
  words: ['sealed'],
  takes,
  information: 'A frozen object is sealed too.',
  reference: `${MDN}/Global_Objects/Object/isSealed`,
  check: integrity(Object.isSealed, 'a sealed object', 'an object that can gain or lose properties'),
})

/**
 * An object that properties can be added to.
 * @subject Reference
 * @example
 * expect({}).to.be.extensible
 */
export const extensible = accessor({
  words: ['extensible'],
  takes,
  information: 'Sealed and frozen objects are not extensible.',
  reference: `${MDN}/Global_Objects/Object/isExtensible`,
  check: integrity(Object.isExtensible, 'an extensible object', 'an object closed to new properties'),
})
