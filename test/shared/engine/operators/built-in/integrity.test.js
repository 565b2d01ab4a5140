import * as operators from '../../../../../src/engine/operators/built-in/integrity.js'
import { describeOperators, on } from '../../../../support/operators.js'

describeOperators(operators, {
  frozen: () => ({
    match: [on(Object.freeze({ a: 1 })).says('it is frozen', 'an object that can still change')],
    mismatch: [
      on({}).says('properties can be added to it', 'a frozen object'),
      on(Object.seal({ a: 1 })).says('it is sealed, but "a" can be changed'),
    ],
    misuse: [on(undefined).says('the subject is undefined, not an object')],
  }),
  sealed: () => ({
    match: [
      on(Object.seal({ a: 1 })).says(
        'it is sealed, but "a" can be changed',
        'an object that can gain or lose properties',
      ),
    ],
    mismatch: [
      on(Object.preventExtensions({ a: 1 })).says(
        'nothing can be added to it, but "a" can be deleted',
        'a sealed object',
      ),
    ],
    misuse: [on(1).says('the subject is the number 1, not an object')],
  }),
  extensible: () => ({
    match: [on({}).says('properties can be added to it', 'an object closed to new properties')],
    mismatch: [on(Object.freeze([])).says('it is frozen', 'an extensible object')],
    misuse: [on(null).says('the subject is null, not an object')],
  }),
})
