import { explainInequality } from '../../report/differences.js'
import { plainContrast } from '../../report/leaves.js'
import { plainInDiff } from '../../report/plain-in-diff.js'
import { show, showKind, wideWidth } from '../../report/show.js'
import { explainSurroundings } from '../../report/string-hints.js'
import { FunctionsByName } from '../../report/two-instances.js'
import type { Next, Unless } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { Comparable } from '../../types/values.js'
import type { AnyValue } from '../../types/strict/mode.js'
import type { SubjectArgument } from '../../types/strict/values.js'
import { criterionOf, isAsymmetric } from '../../values/asymmetric.js'
import { isObject, isPromise, isReference } from '../../values/basics.js'
import { kindOf } from '../../values/kind-of.js'
import type { CheckContext } from '../check.js'
import { matcher } from '../define.js'
import { promiseMeetsMatcher } from '../doubts/promises.js'
import type { Facts } from '../facts.js'
import { refusePromiseArgument, refusePromiseSubject } from '../judge.js'
import { MDN } from '../operands.js'

export const topic = 'Values'

/** Refuses a comparison of a promise with a plain value, as a missing `await`. Two promises compare by identity. */
export function refuseLonePromise(actual: unknown, expected: unknown): void {
  if (isPromise(actual) === isPromise(expected) || isAsymmetric(expected)) return
  if (isPromise(actual)) refusePromiseSubject(actual)
  refusePromiseArgument(expected)
}

/** The reasons and the difference for two values that were compared. */
export function comparisonFacts(
  pass: boolean,
  actual: unknown,
  expected: unknown,
  { equality }: Pick<CheckContext, 'equality'>,
  path = '',
): Facts {
  if (pass)
    return {
      reasons: [Object.is(actual, expected) && isReference(actual) ? 'they are one and the same' : 'they are equal'],
      obvious: ['they are equal'],
      isComplete: path === '' && show(actual, wideWidth()) === show(expected, wideWidth()),
    }
  const besideDiff = { expected: 'an equal value', got: `${showKind(actual)} that differs` }
  const inequality = explainInequality(actual, expected, equality, path)
  return {
    ...inequality,
    difference: { actual, expected, equality },
    besideDiff,
    obvious: [
      plainContrast(actual, expected, path),
      ...plainInDiff(inequality.reasons, actual, expected, path),
      ...(typeof actual === 'string' && typeof expected === 'string' ? [explainSurroundings(actual, expected)] : []),
    ],
    showsSubject: path === '' && !criterionOf(expected),
  }
}

const inFull = (words: string): string =>
  words
    .replace(/\bne$/, 'not equal')
    .replace(/\beql?$/, 'equal')
    .replace(/\b((?:be|is) (?:\w+ )?equal)$/, '$1 to')
    .replace(/\bsame$/, 'same as')

export interface EqualCall<S, F> {
  <const E extends AnyValue = never>(
    expected: SubjectArgument<S, F, E, Unless<F, Comparable<S, E>>>,
    message?: Message,
  ): Next<S, F>
}

/**
 * The subject is deeply equal to the value. Classes and `undefined` fields count, as in `toStrictEqual`. `ne` means
 * "not equal".
 * @strictFlat
 * @example
 * expect({ id: 1, tags: ['a'] }).to.equal({ id: 1, tags: ['a'] })
 */
export const equal = matcher({
  words: ['equal', 'equals', 'same', 'eq', 'eql'],
  aliases: ['value', 'to', 'of', 'as', 'data'],
  flat: ['toBeEqualTo'],
  compares: true,
  doubts: () => [promiseMeetsMatcher],
  takesPromise: true,
  says: (words, [expected]) => `${inFull(words)} ${expected!}`,
  takes: 'any value, with one value to compare it with',
  information: (subject, [expected], negated) =>
    isObject(subject) &&
    isObject(expected) &&
    !negated &&
    kindOf(subject).hasFields &&
    kindOf(subject).shape !== 'scalar'
      ? 'Equality is strict and deep: types, classes and undefined properties count.'
      : undefined,
  check(given, args, context) {
    refuseLonePromise(given, args[0])
    const [subject, expected] = [context.prepare(given), context.prepare(args[0])]
    const pass = context.equality.equals(subject, expected)
    const explain = () => ({
      ...comparisonFacts(pass, subject, expected, context),
      informs: false,
      expected: `a value equal to ${show(expected, wideWidth())}`,
      opposite: `any value other than ${show(expected, wideWidth())}`,
    })
    return { pass, explain }
  },
})

export type BeCall<S, F> = EqualCall<S, F>

/**
 * The subject is the very same value, as in `toBe`.
 * @strictFlat
 * @example
 * expect(Math).to.be(Math)
 */
export const be = matcher({
  words: ['be'],
  flat: ['toBeIdenticalTo'],
  takesPromise: true,
  takes: 'any value, with the one value that it should be',
  information: (subject) => (isReference(subject) || subject === 0 ? 'Identity is decided by `Object.is`.' : undefined),
  reference: `${MDN}/Global_Objects/Object/is`,
  check(subject, [expected], context) {
    const pass = Object.is(subject, expected)
    if (!pass && isAsymmetric(expected)) {
      return { misuse: 'a matcher is never identical to a value', fix: 'Use `satisfy` or `equal`.' }
    }
    refuseLonePromise(subject, expected)
    const explain = (): Facts => {
      const wording = {
        informs: subject === 0 && expected === 0,
        expected: `the very same value as ${show(expected, wideWidth())}`,
        opposite: `a value distinct from ${show(expected, wideWidth())}`,
      }
      if (pass)
        return { ...wording, reasons: ['they are one and the same'], obvious: !isObject(subject), isComplete: true }
      const asTwo = { ...wording, obvious: [wording.expected], isComplete: true }
      if (context.equality.equals(subject, expected)) {
        const fix = 'Use `equal` to compare by content, if a copy will do.'
        return { ...asTwo, reasons: ['they are equal, but two instances rather than one'], fix }
      }
      if (!isObject(subject)) return { ...wording, ...comparisonFacts(false, subject, expected, context) }
      const equality = new FunctionsByName(context.equality.context, context.rules)
      if (equality.equals(subject, expected))
        return { ...asTwo, reasons: ['they look alike, but are two instances rather than one'] }
      const facts = comparisonFacts(false, subject, expected, { equality })
      const reasons = [...(equality.hasOverlooked ? ['they are two instances rather than one'] : []), ...facts.reasons!]
      return { ...wording, ...facts, reasons }
    }
    return { pass, explain }
  },
})
