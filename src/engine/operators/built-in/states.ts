// The accessors that test what a value is on its own: `true`, `null`, `ok`, `empty`, `callable` and the like.
import { isShort } from '../../report/evidence.js'
import { describe, show, showKind } from '../../report/show.js'
import type { Narrows, RulesOut } from '../../types/chain.js'
import type { AnyFunction, Narrowed } from '../../types/values.js'
import { isIterable } from '../../values/basics.js'
import { isClass } from '../../values/classes.js'
import { isTree, lengthOf } from '../../values/containers.js'
import { kindOf } from '../../values/kind-of.js'
import { refuse } from '../../values/misuse.js'
import { sequenceOf } from '../../values/sequence.js'
import type { CheckContext, Judgement } from '../check.js'
import { accessor } from '../define.js'
import { emptyField } from '../doubts/elements.js'
import { hiddenContent } from '../doubts/hidden-items.js'
import { absentScalar, emptyScalar, failedRequest, saysNotOk } from '../doubts/states.js'
import type { Facts } from '../facts.js'
import { MDN } from '../operands.js'

export const topic = 'Values'

const GLOSSARY = 'https://developer.mozilla.org/docs/Glossary'

/** An `information` function that gives `line` only for the subjects that it is relevant to. */
const lineFor = (isRelevant: (subject: unknown) => boolean, line: string) => (subject: unknown) =>
  isRelevant(subject) ? line : undefined
const isNone = (subject: unknown): boolean => subject === null || subject === undefined

const TRUTHINESS = lineFor(
  // These values look falsy, but are truthy.
  (subject) => Boolean(subject) && /^(\[\]|\{\}|"(0|false|null|undefined| )")$/.test(show(subject)),
  'false, 0, 0n, NaN, "", null and undefined are falsy; all else is truthy.',
)

/** A verdict whose only reason is a description of the subject. */
export function stateVerdict(pass: boolean, subject: unknown, expected: string, opposite: string): Judgement {
  return {
    pass,
    explain: () => ({ reasons: [`it is ${describe(subject)}`], obvious: true, showsSubject: true, expected, opposite }),
  }
}

export type IsTrueResult<S, F> = Narrows<Narrowed<S, true>, S, F>

/**
 * Exactly `true`.
 * @example
 * expect(1 < 2).to.be.true
 */
export const isTrue = accessor({
  words: ['true'],
  flat: ['toBeTrue'],
  information: lineFor(
    (subject) => subject === 1 || subject === 'true',
    'Only `true` itself passes; `ok` takes any truthy value.',
  ),
  check: (subject) => stateVerdict(subject === true, subject, 'the boolean true', 'anything but the boolean true'),
})

export type IsFalseResult<S, F> = Narrows<Narrowed<S, false>, S, F>

/**
 * Exactly `false`.
 * @example
 * expect(1 > 2).to.be.false
 */
export const isFalse = accessor({
  words: ['false'],
  flat: ['toBeFalse'],
  information: lineFor((subject) => subject === 0, 'Only `false` itself passes; `falsy` takes any falsy value.'),
  check: (subject) => stateVerdict(subject === false, subject, 'the boolean false', 'anything but the boolean false'),
})

export type NoneResult<S, F> = RulesOut<null | undefined, S, F>

/**
 * `null` or `undefined`.
 * @example
 * expect(new Map().get('a')).to.be.none
 */
export const none = accessor({
  words: ['none'],
  flat: ['toBeNone'],
  information: lineFor(
    (subject) => !subject && !isNone(subject),
    '0, "" and false are values; only null and undefined are none.',
  ),
  check: (subject) =>
    stateVerdict(subject === null || subject === undefined, subject, 'null or undefined', 'some value'),
})

export type ExistResult<S, F> = Narrows<NonNullable<S>, S, F>

/**
 * Neither `null` nor `undefined`.
 * @example
 * expect(0).to.exist
 */
export const exist = accessor({
  words: ['exist', 'exists'],
  flat: ['toExist'],
  information: lineFor((subject) => !subject && !isNone(subject), 'Every value exists but null and undefined.'),
  check: (subject) =>
    stateVerdict(subject !== null && subject !== undefined, subject, 'some value', 'null or undefined'),
})

export type IsNullResult<S, F> = RulesOut<null, S, F>

/**
 * Exactly `null`.
 * @example
 * expect(/a/.exec('b')).to.be.null
 */
export const isNull = accessor({
  words: ['null'],
  information: lineFor((subject) => subject === undefined, 'undefined is not null; `be.none` accepts either.'),
  check: (subject) => stateVerdict(subject === null, subject, 'null', 'anything but null'),
})

export type IsUndefinedResult<S, F> = RulesOut<undefined, S, F>

/**
 * Exactly `undefined`.
 * @example
 * expect([].at(0)).to.be.undefined
 */
export const isUndefined = accessor({
  words: ['undefined'],
  information: lineFor((subject) => subject === null, 'null is not undefined; `be.none` accepts either.'),
  check: (subject) => stateVerdict(subject === undefined, subject, 'undefined', 'anything but undefined'),
})

export type DefinedResult<S, F> = Narrows<Exclude<S, undefined>, S, F>

/**
 * Anything but `undefined`.
 * @example
 * expect(null).to.be.defined
 */
export const defined = accessor({
  words: ['defined'],
  information: lineFor((subject) => subject === null, 'null is defined; `exist` refuses both.'),
  check: (subject) => stateVerdict(subject !== undefined, subject, 'anything but undefined', 'undefined'),
})

export type OkResult<S, F> = Narrows<NonNullable<S>, S, F>

/**
 * Truthy.
 * @example
 * expect('text').to.be.ok
 */
export const ok = accessor({
  words: ['ok', 'truthy'],
  flat: ['toBeOk'],
  doubts: () => [saysNotOk, failedRequest],
  information: TRUTHINESS,
  reference: `${GLOSSARY}/Truthy`,
  check: (subject) => stateVerdict(Boolean(subject), subject, 'a truthy value', 'a falsy value'),
})

/**
 * Falsy.
 * @example
 * expect('').to.be.falsy
 */
export const falsy = accessor({
  words: ['falsy'],
  information: TRUTHINESS,
  reference: `${GLOSSARY}/Falsy`,
  check: (subject) => stateVerdict(!subject, subject, 'a falsy value', 'a truthy value'),
})

function isEmpty(subject: unknown, { scope }: CheckContext): boolean {
  if (subject === null || subject === false || subject === 0 || subject === 0n) return true
  // A function's `length` counts its parameters, which says nothing about emptiness.
  if (typeof subject === 'function') return false
  if (isTree(subject) && !isIterable(subject)) return subject.childNodes.length === 0 && !subject.nodeValue
  const kind = kindOf(subject)
  const isUncounted = isIterable(subject) && !kind.content && !('length' in subject || 'size' in subject)
  if (isUncounted) return !sequenceOf(subject, scope).reaches(0)
  const length = lengthOf(subject, scope)
  if (length === undefined && kind.shape === 'unreadable')
    refuse(`the subject is ${showKind(subject)}, whose content cannot be counted`)
  return length === 0
}

const EMPTINESS = lineFor(
  (subject) => subject === null || subject === false || subject === 0 || subject === 0n,
  'Empty means null, false, zero, or a length of 0.',
)

/**
 * The subject has length 0, or is `null`, `false` or zero. On `undefined` the chain fails even after `not`, because
 * that is nearly always a misspelt field.
 * @example
 * expect([]).to.be.empty
 */
export const empty = accessor({
  words: ['empty'],
  unwrapsSubject: true,
  flat: ['toBeEmpty'],
  doubts: () => [emptyScalar, emptyField, hiddenContent],
  takes: 'any value but undefined or a function',
  information: EMPTINESS,
  check(subject, _, context) {
    if (subject === undefined) {
      refuse('the subject is undefined, which is often a misspelt field', {
        fix: 'Check the name. If undefined is what you expect, use `undefined` or `none`.',
      })
    }
    if (typeof subject === 'function') refuse('the subject is a function: a call is probably missing')
    const verdict = stateVerdict(isEmpty(subject, context), subject, 'an empty value', 'a value with something in it')
    const explain = (): Facts => {
      const isCounted = !verdict.pass && !isShort(subject) && (typeof subject === 'string' || Array.isArray(subject))
      return {
        ...verdict.explain!(),
        ...(isCounted && { reasons: [`its length is ${lengthOf(subject, context.scope)}`], obvious: false }),
      }
    }
    return { pass: verdict.pass, explain }
  },
})

export type PresentResult<S, F> = Narrows<NonNullable<S>, S, F>

/**
 * The subject is not `undefined`, and is not `empty`.
 * @example
 * expect(['a']).to.be.present
 */
export const present = accessor({
  words: ['present'],
  unwrapsSubject: true,
  flat: ['toBePresent'],
  doubts: () => [absentScalar, emptyField, hiddenContent],
  information: EMPTINESS,
  check(subject, _, context) {
    const pass = subject !== undefined && !isEmpty(subject, context)
    return stateVerdict(pass, subject, 'a value with something in it', 'undefined, or an empty value')
  },
})

export type CallableResult<S, F> = Narrows<Narrowed<S, AnyFunction>, S, F>

/**
 * A function.
 * @example
 * expect(parseInt).to.be.callable
 */
export const callable = accessor({
  words: ['callable'],
  flat: ['toBeCallable'],
  information: lineFor(isClass, 'Whatever `typeof` calls a function is callable, classes too.'),
  reference: `${MDN}/Operators/typeof`,
  check: (subject) => stateVerdict(typeof subject === 'function', subject, 'a function', 'anything but a function'),
})
