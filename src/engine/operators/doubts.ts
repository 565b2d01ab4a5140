// The operators' doubts. Each function is given a step that has passed, and returns a doubt only if the other ordinary reading
// of the same words would fail on these values.
import { show } from '../report/show.js'
import { isAsymmetric } from '../values/asymmetric.js'
import { type Fields, isError, isObject, isPromise, isPropertyKey, isRegExp, ownKeys } from '../values/basics.js'
import { isCollection, isRecord, isTree, keyedView } from '../values/containers.js'
import { foldCase, normaliseText } from '../values/rules.js'
import { recordingOf, recordingOfCall } from '../values/mocks.js'
import { peek } from '../values/reflection.js'
import { type Doubt, doubtBetween } from '../values/doubt.js'
import { isBytes } from './bytes.js'
import { callsOf, hasArguments } from './mock-calls.js'
import type { Pass } from './operator.js'
import { haystackOf, isEntries } from './search.js'

export type DoubtFinder = (pass: Pass) => Doubt | undefined

export const firstOf =
  (...doubts: DoubtFinder[]): DoubtFinder =>
  (pass) =>
    doubts.reduce<Doubt | undefined>((found, doubt) => found ?? doubt(pass), undefined)

function notAllOrNone(there: unknown, things: readonly unknown[], none: string): Doubt {
  const doubt = doubtBetween(
    ['"not all of them"', 'the negation of one that is absent'],
    [`"none of them", as ${show(there)} is there`, none],
  )
  const mayBeMessage = things.length > 1 && typeof things.at(-1) === 'string' && there !== things.at(-1)
  return mayBeMessage
    ? { ...doubt, fix: `${doubt.fix}\nIf the last one is a custom message, write it as msg("…").` }
    : doubt
}

const singleEntries = (entries: Fields): Fields[] => ownKeys(entries).map((key) => ({ [key]: entries[key] }))

/** A negation of several things, of which one is there. `none` is the way to say "none of them". */
export function oneOfSeveral(none: string): DoubtFinder {
  return ({ args, negated, holds }) => {
    if (!negated) return undefined
    const [first] = args
    const isList = args.length === 1 && (Array.isArray(first) || first instanceof Set)
    const things = isList
      ? [...(first as unknown[])]
      : args.length === 1 && isEntries(first)
        ? singleEntries(first)
        : args
    const at = things.length > 1 ? things.findIndex((thing) => holds(isList ? [[thing]] : [thing])) : -1
    return at === -1 ? undefined : notAllOrNone(things[at], isList ? [] : things, none)
  }
}

/** A negated search for several things, of which one is there. `none` is the way to say "none of them". */
export function oneOfSeveralSought(
  none: string,
  asEntries: boolean,
  listOf = (args: readonly unknown[]) => args,
): DoubtFinder {
  return ({ subject, args, negated, context }) => {
    if (!negated) return undefined
    const isKeyed = asEntries && !isCollection(subject) && typeof subject !== 'string'
    const things = listOf(args).flatMap((thing): unknown[] =>
      isKeyed && isEntries(thing) ? singleEntries(thing) : [thing],
    )
    if (things.length < 2) return undefined
    const haystack = haystackOf(subject, things, { asEntries }, context)
    const at = things.findIndex((thing) => haystack.has(thing))
    return at === -1 ? undefined : notAllOrNone(things[at], things, none)
  }
}

export const keyAmongValues: DoubtFinder = ({ subject, args, negated, context }) => {
  const keyed = negated && !isCollection(subject) && !isTree(subject) ? keyedView(subject, context.scope) : undefined
  const key = keyed && args.find((thing) => isPropertyKey(thing) && keyed.has(thing))
  if (key === undefined) return undefined
  return doubtBetween(
    [`that no value is ${show(key)}`, '`not.have.value(…)`'],
    [`that there is no key ${show(key)}`, '`not.have.key(…)`'],
  )
}

export const textInMessage: DoubtFinder = ({ subject, args, negated }) => {
  const text =
    negated &&
    isError(subject) &&
    args.find((thing) => typeof thing === 'string' && String(subject.message).includes(thing))
  if (typeof text !== 'string') return undefined
  return doubtBetween(
    [`that no field is ${show(text)}`, '`not.have.value(…)`'],
    ['that the message lacks it', '`have.property("message").that.does.not.contain(…)`'],
  )
}

export const listAsItem: DoubtFinder = ({ subject, args, negated, holds }) => {
  const list =
    negated && isCollection(subject) && args.find((thing) => Array.isArray(thing) && thing.length > 0 && holds(thing))
  if (!list) return undefined
  return doubtBetween(
    [`that no item is the array ${show(list)}`, '`not.have.some(should.equal(…))`'],
    ['that it lacks the items of that array', '`not.include.members(…)`, or `not.contain.anyOf(...list)`'],
  )
}

/** Every text contains the empty string, so looking for it checks nothing. */
export const emptyText: DoubtFinder = ({ subject, args, negated, context }) => {
  const isText =
    typeof subject === 'string' ||
    typeof subject === 'function' ||
    context.notes.rejected ||
    isBytes(subject) ||
    isTree(subject)
  const isEmpty = (part: unknown): boolean =>
    typeof part === 'string' ? normaliseText(part, context.rules) === '' : isRegExp(part) && part.source === '(?:)'
  if (negated || !isText || !args.some(isEmpty)) return undefined
  return {
    reasons: ['this passes because every text has the empty string in it', 'nothing was checked'],
    fix: 'Find out why the argument is empty. If the text should be empty, write `equal("")`.',
  }
}

export const inheritedField: DoubtFinder = ({ subject, args, negated, holds }) => {
  if (!negated || !isRecord(subject)) return undefined
  const isField = (key: unknown): boolean => {
    const value = isPropertyKey(key) && key !== '__proto__' ? peek(subject, key) : undefined
    return value !== undefined && typeof value !== 'function' && !holds([key])
  }
  const key = args.flat().find(isField)
  if (key === undefined) return undefined
  return doubtBetween(
    [`that ${show(key)} is no own, enumerable key`, '`not.have.own.property(…)`'],
    [`that there is no such field: it reads ${show(peek(subject, key as string))}`, '`not.have.property(…)`'],
  )
}

export const patternAsText: DoubtFinder = ({ subject, args: [pattern, flags], negated }) => {
  if (!negated || typeof pattern !== 'string' || typeof subject !== 'string') return undefined
  const fold = (text: string): string => (typeof flags === 'string' && flags.includes('i') ? foldCase(text) : text)
  return fold(subject).includes(fold(pattern))
    ? doubtBetween(['a regular expression', 'a RegExp'], ['the text itself, which is there', '`not.contain(…)`'])
    : undefined
}

export const somethingElseThrown: DoubtFinder = ({ negated, verdict: { thrown }, context }) =>
  negated && thrown && !context.notes.rejected
    ? {
        ...doubtBetween(
          ['that it may throw anything else', '`throw().error.that.is.not.a(…)`, or name what it should throw'],
          ['that it does not throw', '`not.throw()`'],
        ),
        cause: thrown.value,
      }
    : undefined

export const emptyScalar: DoubtFinder = ({ subject, negated }) =>
  negated || typeof subject === 'string' || isObject(subject)
    ? undefined
    : doubtBetween(
        [`that ${show(subject)} counts as empty`, '`none` or `falsy`'],
        ['an empty collection or string', '`have.length(0)`'],
      )

export const absentScalar: DoubtFinder = ({ subject, negated }) =>
  negated && (subject === false || subject === 0 || subject === 0n)
    ? doubtBetween([`that ${show(subject)} counts as absent`, '`falsy`'], ['that there is no value', '`none`'])
    : undefined

export const saysNotOk: DoubtFinder = ({ subject, negated }) => {
  const ok = !negated && isObject(subject) ? peek(subject, 'ok') : undefined
  // Playwright's responses have methods where fetch's have fields.
  const isNotOk =
    typeof ok === 'function' && typeof peek(subject as object, 'status') === 'function'
      ? ok.call(subject) === false
      : ok === false
  return isNotOk
    ? doubtBetween(['that there is an object', '`exist`'], ['that its `ok` is true', '`have.property("ok", true)`'])
    : undefined
}

/** A check that does not ask for a promise, and that passes whatever the promise gives. */
export const everyPromise: DoubtFinder = ({ subject, args, negated, holds }) => {
  if (!isPromise(subject) || args.some(isPromise)) return undefined
  // A plain object stands for a value that has nothing of a promise.
  if (!negated && !holds(args, {})) return undefined
  return doubtBetween(
    ['the promise itself', '`a("promise")`'],
    ['the value of the promise', '`expect(await promise)`, or `await expect(promise).resolves`'],
  )
}

/** A promise that was not awaited meets matchers such as `expect.anything()`, whatever it resolves to. */
export const everyPromiseMeets: DoubtFinder = (pass) => (pass.args.every(isAsymmetric) ? everyPromise(pass) : undefined)

/** sinon's own `calledWith` looks only at a call's first arguments. `pick` gives the calls that the operator looks at, and the arguments that it looks for. */
export function sinonPrefix(
  pick: <Call>(calls: Call[], args: readonly unknown[]) => [Call[], readonly unknown[]],
): DoubtFinder {
  return ({ subject, args, negated, context }) => {
    const mock = negated ? (recordingOf(subject) ?? recordingOfCall(subject)) : undefined
    if (mock?.library !== 'sinon') return undefined
    const [calls, wanted] = pick(callsOf(mock), args)
    const call = calls.find(
      (one) =>
        one.args.length > wanted.length &&
        hasArguments({ ...one, args: one.args.slice(0, wanted.length) }, wanted, context),
    )
    return (
      call &&
      doubtBetween(
        ['exactly these arguments', 'all the arguments that it should not have had'],
        [
          `that no call begins with them, as in sinon: one had ${show(call.args)}`,
          '`not.ignoringExtraArguments.have.been.calledWith(…)`',
        ],
      )
    )
  }
}
