// The operators that call their subject: `apply`, `result`, `throw` and its follower `error`.
import { explainInequality, type Inequality } from '../../report/differences.js'
import { VALUE_WIDTH } from '../../report/leaves.js'
import { isShort } from '../../report/evidence.js'
import { describe, isWhole, nameOf, show, showKind, showList, wideWidth } from '../../report/show.js'
import { listed, withArticle } from '../../report/text.js'
import type { Done, Next, Settled, Unless } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { ArgumentsOf, Comparable, ResultOf } from '../../types/values.js'
import type { AnyValue } from '../../types/strict/mode.js'
import type { ValueArgument } from '../../types/strict/values.js'
import type { Chain } from '../../types/words.generated.js'
import { type AsymmetricMatcher, isAsymmetric } from '../../values/asymmetric.js'
import { isError, isPlain, isPromise, isReference, isRegExp, ownKeys } from '../../values/basics.js'
import { type Class, isClass, isConstructor, isInstance, tagOf, sameClass } from '../../values/classes.js'
import { refuse } from '../../values/misuse.js'
import { normaliseText, type Rules } from '../../values/rules.js'
import type { CheckContext } from '../check.js'
import { withRules } from '../context.js'
import { accessor, matcher } from '../define.js'
import { somethingElseThrown } from '../doubts/calls.js'
import { emptyText } from '../doubts/searches.js'
import type { Facts } from '../facts.js'
import { MESSAGE_FIX, refusePromiseArgument } from '../judge.js'
import { MDN, prepareEach, refuseKind, requireNotEmpty, SUBJECT } from '../operands.js'
import type { Check } from '../operator.js'
import { subsetMismatch } from '../partial-match.js'
import { isEntries } from '../search.js'
import { explainMessage, explainThrown, explainWrongMessage } from '../thrown-message.js'
import { type CallOutcome, invoke, requireFunction, tryCall } from '../user-functions.js'
import { comparisonFacts } from './equal.js'
import { firstMatch } from './strings.js'
import { explainClass } from './types.js'

export const topic = 'Functions'

const FUNCTION = 'the function'
/** Whether the function has parameters but is called without arguments, which may be why the call went wrong. A bound function may have its arguments already. */
const lacksArguments = (subject: unknown, { notes }: CheckContext): boolean =>
  typeof subject === 'function' && subject.length > 0 && !notes.callArguments && !nameOf(subject).startsWith('bound ')

const noteOnArguments = (subject: unknown): string | undefined =>
  typeof subject === 'function' && subject.length > 0
    ? 'The function is called once, with the arguments of `apply` if there was one.'
    : undefined

function callSubject(subject: unknown, { notes }: CheckContext): unknown {
  return invoke(requireFunction(subject, SUBJECT), notes.callArguments ?? [], FUNCTION)
}

export interface ApplyCall<S, F> {
  (...args: ArgumentsOf<S> | [...ArgumentsOf<S>, Message]): Chain<S, S, Settled<F>>
}

/**
 * Gives the arguments with which a later `result`, `throw` or `change` calls the function. It checks nothing itself.
 * @subject Invocable
 * @example
 * expect(Math.max).when.apply(1, 2).to.have.result(2)
 */
export const apply = matcher({
  words: ['apply'],
  says: (_, shown) => `when called with ${listed(shown) || 'no arguments'}`,
  arity: [0, Infinity],
  role: { prepares: true },
  takes: 'a function, with the arguments to call it with',
  check(subject, callArguments) {
    requireFunction(subject, SUBJECT)
    return { pass: true, notes: { callArguments } }
  },
})

export interface ResultCall<S, F> {
  <const E extends AnyValue = never>(
    expected: ValueArgument<ResultOf<S>, F, E, Unless<F, Comparable<ResultOf<S>, E>>>,
    message?: Message,
  ): Next<S, F>
}

/**
 * Calls the function, and checks that it returns an equal value.
 * @subject Invocable
 * @strictFlat
 * @example
 * expect(() => 1 / 2).to.have.result.of(0.5)
 */
export const result = matcher({
  words: ['result'],
  aliases: ['of'],
  flat: ['toHaveResult'],
  compares: true,
  takes: 'a synchronous function, with the value that it should return',
  information: noteOnArguments,
  callsSubject: true,
  check(subject, [given], context) {
    if (isPromise(given)) refusePromiseArgument(given)
    const [returned, expected] = prepareEach([callSubject(subject, context), given], context)
    const pass = context.equality.equals(returned, expected)
    const explain = () => ({
      ...comparisonFacts(pass, returned, expected, context, 'result'),
      expected: `a call that returns ${show(expected)}`,
      opposite: `a call that returns anything but ${show(expected)}`,
      got: `a call that returned ${show(returned, wideWidth())}`,
      informs: !pass && lacksArguments(subject, context),
      ...(!isReference(returned) &&
        isShort(returned) && { outcome: { verb: 'got', value: returned }, showsSubject: true }),
    })
    return { pass, explain, holdsUnder: (rules) => withRules(context, rules).equality.equals(returned, expected) }
  },
})

/** The arguments of `throw`, sorted by what they say about the thrown value. */
interface ExpectedThrow {
  readonly classes: Class[]
  readonly text: string | RegExp | undefined
  /** An error to equal, an object of fields that the error must have, or an asymmetric matcher. */
  readonly like: object | undefined
}

function readExpectedThrow(args: readonly unknown[]): ExpectedThrow {
  const texts = args.filter((arg) => typeof arg === 'string' || isRegExp(arg))
  if (texts.length > 1) refuse(`it takes one message, but was given ${texts.length}`, { fix: MESSAGE_FIX })
  const likes = args.filter((arg) => isError(arg) || isEntries(arg) || isAsymmetric(arg)) as object[]
  if (likes.length > 1) refuse(`it takes one error or object of fields, but was given ${likes.length}`)
  if (isEntries(likes[0])) requireNotEmpty(ownKeys(likes[0]))
  const classes = args
    .filter((arg) => ![...texts, ...likes].includes(arg as object))
    .map((arg) =>
      isConstructor(arg)
        ? arg
        : refuseKind('an argument', arg, 'a class, a string, a RegExp, an error or an object of fields'),
    )
  return { classes, text: texts[0], like: likes[0] }
}

/** Refuses a plain function in place of a class. It is probably the code to run, as in chai's `should.throw(fn)`. */
function refuseCallback({ classes }: ExpectedThrow): void {
  const isCallback = (fn: Class): boolean =>
    !/^[A-Z]/.test(fn.name) && isPlain(fn.prototype) && Reflect.ownKeys(fn.prototype).length <= 1 && !isClass(fn)
  const callback = classes.find(isCallback)
  if (callback) refuseKind('an argument', callback, 'a class of errors')
}

/** Returns `undefined` if the thrown value matches `given`, and otherwise a function that explains the difference. */
function mismatchOfThrown(
  value: unknown,
  given: object | undefined,
  asFields: boolean,
  context: CheckContext,
): (() => Inequality) | undefined {
  if (!given) return undefined
  const { equality } = context
  const [thrown, like] = prepareEach([value, given], context)
  if (isEntries(like) && asFields) return subsetMismatch(thrown, like, equality)
  return equality.equals(thrown, like) ? undefined : () => explainInequality(thrown, like, equality)
}

const AFTER_RESOLVES = {
  fix: 'If the promise must not be rejected, write `await expect(promise).to.be.fulfilled`. If it must, write `rejects.to.throw(…)`.',
}

function outcomeOf(subject: unknown, { notes }: CheckContext): CallOutcome {
  if (notes.rejected) return { threw: true, value: subject }
  if (typeof subject !== 'function') {
    refuse(
      `${SUBJECT} is ${describe(subject)}, not a function`,
      notes.resolved ? AFTER_RESOLVES : { fix: 'Pass the function, not its result: expect(() => doIt()).' },
    )
  }
  const outcome = tryCall(requireFunction(subject, SUBJECT), notes.callArguments ?? [], FUNCTION)
  if (!outcome.threw && tagOf(outcome.value).endsWith('Generator')) {
    refuse('the function returned a generator, whose code has not run yet', {
      fix: 'Run it inside a function: expect(() => [...generate()]).',
    })
  }
  return outcome
}

function messageOf(thrown: unknown): string | undefined {
  const message = isReference(thrown) ? thrown.message : thrown
  return typeof message === 'string' ? message : undefined
}

function showExpectedThrow({ classes, text, like }: ExpectedThrow): string {
  const likeness = like ? ` ${isEntries(like) ? 'with' : 'equal to'} ${show(like, wideWidth())}` : ''
  const kind = (classes.map((type) => withArticle(nameOf(type))).join(' or ') || 'something') + likeness
  if (text === undefined) return kind
  return `${kind} whose message ${typeof text === 'string' ? 'contains' : 'matches'} ${show(text, wideWidth())}`
}

/** Words the step for a report's first line: `throw a RangeError containing "funds"`. */
function sayRaise(words: string, shown: readonly string[], args: readonly unknown[]): string {
  const shownWhere = (test: (arg: unknown) => boolean): string[] =>
    shown.filter((_, at) => at < args.length && test(args[at]))
  const classes = shownWhere((arg) => isConstructor(arg) && !isAsymmetric(arg)).map((name) =>
    withArticle(name.replace(/^the function /, '')),
  )
  const details = [
    ...shownWhere((arg) => typeof arg === 'string').map((text) => `containing ${text}`),
    ...shownWhere(isRegExp).map((pattern) => `matching ${pattern}`),
    ...shownWhere((arg) => isEntries(arg)).map((fields) => `with ${fields}`),
    ...shownWhere((arg) => isError(arg) || isAsymmetric(arg)).map((like) => `like ${like}`),
  ].join(' and ')
  const verb = words.replace(/\b(raise|throw)(s?) .*/, '$1$2')
  return args.length === 0 ? words : [verb, listed(classes, 'or') || 'an error', details].join(' ').trimEnd()
}

/** With `objectsAsFields`, a plain object lists some fields of the error. Otherwise it must equal the whole error. */
export function raiseCheck({ objectsAsFields }: { objectsAsFields: boolean }): Check {
  return (subject, args, context) => {
    const sought = readExpectedThrow(args)
    const { classes, text } = sought
    const { threw, value } = outcomeOf(subject, context)
    const message = threw ? messageOf(value) : undefined
    const classFits = classes.length === 0 || classes.some((type) => isInstance(value, type))
    const fold = (part: string): string => normaliseText(part, context.rules)
    const textFits =
      text === undefined ||
      (message !== undefined &&
        (typeof text === 'string' ? fold(message).includes(fold(text)) : firstMatch(text, message) !== null))
    const explainMismatch = threw ? mismatchOfThrown(value, sought.like, objectsAsFields, context) : undefined
    const pass = threw && classFits && textFits && !explainMismatch

    const explain = (): Facts => {
      const [throws, threwIt, verb] = context.notes.rejected
        ? ['a promise that is rejected with', 'a promise that was rejected with', 'it was rejected with']
        : ['a call that throws', 'a call that threw', 'it threw']
      const wording = {
        informs: !pass && !context.notes.rejected && lacksArguments(subject, context),
        expected: `${throws} ${showExpectedThrow(sought)}`,
        opposite:
          args.length === 0
            ? 'a call that returns'
            : `a call that returns, or throws anything but ${showExpectedThrow(sought)}`,
      }
      if (!threw) {
        // With no error to compare, neither a large result nor the rest of a long expected message is of use.
        const text = isWhole(value, 120) ? undefined : showKind(value)
        const reason = `it threw nothing, and returned ${text ?? show(value, 120)}`
        const outcome = { verb: 'it threw nothing and returned', value, ...(text && { text }) }
        const got = `a call that returned ${show(value)}`
        return { ...wording, reasons: [reason], obvious: [reason, wording.expected], showsSubject: true, outcome, got }
      }
      if (!textFits && classFits && !explainMismatch && message !== undefined && !isShort([value, text], 55)) {
        const step = { ...wording, isLastArgument: args.at(-1) === text, verb }
        return { ...wording, ...explainWrongMessage(value, message, text, step), cause: value }
      }
      const reasons = [explainThrown(value, verb, message)]
      if (!classFits) reasons.push(`that is not an instance of ${showList(classes)}`, ...explainClass(value, classes))
      if (!textFits) reasons.push(...explainMessage(message, text))
      // With a single argument, the report's first line already implies the second reason too.
      const obvious = reasons.slice(0, args.length === 1 && (message !== undefined || !isReference(value)) ? 2 : 1)
      const mismatch = explainMismatch?.()
      // An error of another class differs in most fields, and the two are printed anyway.
      const isOtherClass = isError(value) && isError(sought.like) && !sameClass(value, sought.like)
      reasons.push(...(mismatch?.reasons ?? []).slice(0, isOtherClass ? 1 : undefined))
      // If the reasons tell all that is wrong, they tell more than the two errors would. A long message is still shown once.
      if (mismatch?.areAllTold && classFits && textFits) {
        const said = [wording.expected, ...(isWhole(message, VALUE_WIDTH) ? reasons.slice(0, 1) : [])]
        return {
          ...wording,
          reasons,
          obvious: said,
          isComplete: true,
          got: `${threwIt} ${showKind(value)}`,
          cause: value,
        }
      }
      // More room goes to a long message, and not to the fields of an error, which may hold a whole request.
      const whole = show(value, isError(value) && value.message.length <= 300 ? 300 : wideWidth())
      const isInReason = whole === show(value, 300) || reasons[0]!.includes('\n')
      return {
        ...wording,
        reasons,
        got: `${threwIt} ${isInReason ? showKind(value) : whole}`,
        cause: value,
        obvious,
        outcome: { verb, value },
        showsSubject: isInReason,
      }
    }
    const holdsUnder = (rules: Rules): boolean =>
      threw &&
      classFits &&
      textFits &&
      !mismatchOfThrown(value, sought.like, objectsAsFields, withRules(context, rules))
    if (!pass) return { pass, explain, holdsUnder, thrown: threw ? { value } : undefined }
    const yields = { value: message ?? show(value), path: () => '(thrown).message' }
    return { pass, explain, yields, notes: { thrown: { value } } }
  }
}

type Thrown<What> = [Extract<What, Class>] extends [never]
  ? [Extract<What, Error>] extends [never]
    ? unknown
    : Extract<What, Error>
  : Made<What>
type Made<What> = What extends abstract new (...args: never[]) => infer Instance ? Instance : never

export interface RaiseCall<S, F> {
  <What extends (Class | string | RegExp | Error | AsymmetricMatcher | Readonly<Record<string, unknown>> | Message)[]>(
    ...what: What
  ): 'not' extends F
    ? Next<S, F>
    : Done<string, S, Settled<F>> & {
        /** Moves on to the thrown value. */
        readonly error: Done<Thrown<What[number]>, S, Settled<F>>
      }
}

/**
 * Calls the function, and checks that it throws. After `rejects`, it checks what the promise was rejected with. The
 * arguments say more about the error:
 *
 * - one or more classes: the error is an instance of at least one of them;
 * - a string or a RegExp: the message contains the string, or matches the RegExp;
 * - an error: the thrown error is equal to it;
 * - a plain object: the error has these fields.
 *
 * Yields the error's message. Write `.error` next to check the error itself.
 * @subject Invocable
 * @listedAs throw
 * @example
 * expect(() => new Array(-1)).to.throw(RangeError, 'length')
 */
export const raise = matcher({
  words: ['raise', 'raises', 'raiseError', 'raiseErrors', 'raisesErrors', 'throw', 'throws'],
  aliases: ['to', 'that', 'are', 'instance', 'of'],
  flat: ['toRaise', 'toRaiseError'],
  arity: [0, Infinity],
  compares: (args) => args.some((arg) => !isConstructor(arg) && !isRegExp(arg)),
  takes:
    'a synchronous function. You may pass error classes, a substring or RegExp for the message, and an error or an object of fields',
  validate: (args) => refuseCallback(readExpectedThrow(args)),
  doubts: () => [emptyText, somethingElseThrown],
  information: noteOnArguments,
  says: sayRaise,
  callsSubject: true,
  reference: `${MDN}/Statements/throw`,
  check: raiseCheck({ objectsAsFields: true }),
})

/**
 * Comes after `throw`, and yields the thrown value instead of its message.
 * @example
 * expect(() => new Array(-1)).to.throw().error.that.has.property('name', 'RangeError')
 */
export const error = accessor({
  words: ['error'],
  says: (words) => words.replace(/(?:\ban )?error$/, 'an error'),
  role: { follows: ['raise'] },
  check(_, __, { notes }) {
    const { value } =
      notes.thrown ?? refuse('nothing was thrown', { fix: 'Leave out `error` after a negated `raise`.' })
    return { pass: true, yields: { value, path: () => '(thrown)' } }
  },
})
