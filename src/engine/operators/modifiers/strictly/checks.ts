// The checks that `strictly` swaps in, for the operators whose meaning in chai differs by more than the use of `===`.
import { explainInequality } from '../../../report/differences.js'
import { describe, show, showAccess, showList, wideWidth } from '../../../report/show.js'
import { firstFew } from '../../../report/text.js'
import { type Fields, isObject, isReference, nativeKind, ownKeys } from '../../../values/basics.js'
import { isConstructor, tagOf } from '../../../values/classes.js'
import { refuse } from '../../../values/misuse.js'
import { raiseCheck } from '../../built-in/calls.js'
import { contain } from '../../built-in/contain.js'
import { hasMethods, implement } from '../../built-in/properties.js'
import { stateVerdict } from '../../built-in/states.js'
import { subset } from '../../built-in/subset.js'
import type { CheckContext, Judgement, Verdict } from '../../check.js'
import {
  refuseKind,
  requireItems,
  requireName,
  requireNotEmpty,
  requireSomething,
  requireString,
  SUBJECT,
} from '../../operands.js'
import type { Check, Operator } from '../../operator.js'
import { haystackOf } from '../../search.js'

const isSized = (value: unknown): value is Set<unknown> => nativeKind(value) === 'map' || nativeKind(value) === 'set'

export function chaiLength(subject: unknown): number {
  const length = isSized(subject) ? subject.size : (requireSomething(subject) as Fields).length
  return typeof length === 'number' ? length : refuseKind(SUBJECT, subject, 'a value with a `length`, a Map or a Set')
}

function isEmpty(subject: unknown): boolean {
  if (typeof subject === 'string' || Array.isArray(subject) || isSized(subject)) return chaiLength(subject) === 0
  if (!isObject(subject) || nativeKind(subject) === 'opaque')
    refuseKind(SUBJECT, subject, 'a string, a collection or a record')
  return Object.keys(subject).length === 0
}

export const chaiEmpty: Check = (subject) =>
  stateVerdict(isEmpty(subject), subject, 'an empty value', 'a value with something in it')

/** In chai, a class implements only the methods of its prototype, and not its static ones. */
export const chaiImplement: Check = (subject, args, context) => {
  if (typeof subject !== 'function') return implement.check(subject, args, context)
  const names = args.map(requireName)
  if (!isConstructor(subject)) refuse('the subject is a function that has no prototype')
  return hasMethods({}, subject.prototype as Fields, names)
}

const raiseWhole = raiseCheck({ objectsAsFields: false })

/** chai treats a class or a message that is `undefined` or `null` as not given. */
export const chaiRaise: Check = (subject, args, context) =>
  raiseWhole(
    subject,
    args.filter((arg) => arg !== undefined && arg !== null),
    context,
  )

/** chai does not treat a Map's entries as properties, so a Map is refused. */
export const chaiSubset: Check = (subject, args, context) =>
  nativeKind(subject) === 'map'
    ? refuseKind(SUBJECT, subject, 'an object with properties')
    : subset.check(subject, args, context)

function verdict(faults: string[], what: string): Judgement {
  const explain = () => ({
    reasons: faults.length > 0 ? firstFew(faults, String, 'fault') : ['that is what it has'],
    obvious: faults.length === 0,
    expected: `a value with ${what}`,
    opposite: `anything but a value with ${what}`,
  })
  return { pass: faults.length === 0, explain }
}

function absent(things: readonly unknown[]): string[] {
  return things.map((thing) => `${show(thing)} is not there${isReference(thing) ? ', by ===' : ''}`)
}

export function chaiType(subject: unknown, types: readonly unknown[]): Judgement {
  const tag = tagOf(subject)
  const isOf = (type: unknown): boolean => {
    if (typeof type === 'function') return subject instanceof type
    const name = requireString(type, 'the type').toLowerCase()
    return name === tag.toLowerCase() || (name === 'function' && typeof subject === 'function')
  }
  const explain = () => ({
    reasons: [`it is ${describe(subject)}, and its tag is ${show(tag)}`],
    expected: `a value of the type ${showList(types)}`,
    opposite: `anything but a value of the type ${showList(types)}`,
  })
  return { pass: types.some(isOf), explain }
}

function faultsInProperties(holder: Fields, wanted: unknown, { equality }: CheckContext): string[] {
  if (!isReference(wanted)) refuseKind('what is looked for in an object', wanted, 'an object of properties')
  return requireNotEmpty(Object.keys(wanted)).flatMap((name) => {
    if (!(name in holder)) return [`${show(name)} is missing`]
    const [found, expected] = [holder[name], wanted[name]]
    return equality.equals(found, expected)
      ? []
      : explainInequality(found, expected, equality, showAccess(name)).reasons
  })
}

/** A reason for each wanted thing that is absent. As with chai's `indexOf`, NaN is never found. */
function missingFrom(found: readonly unknown[], wanted: readonly unknown[]): string[] {
  const items = new Set(found)
  return absent(wanted.filter((thing) => thing !== thing || !items.has(thing)))
}

export function chaiContain(subject: unknown, things: readonly unknown[], context: CheckContext): Verdict {
  if (typeof subject === 'string') return contain.check(subject, things, context)
  const judge = (faults: string[]): Judgement => verdict(faults, showList(things, wideWidth()))
  if (!Array.isArray(subject) && !isSized(subject)) {
    if (!isReference(subject) || nativeKind(subject) === 'opaque')
      refuseKind(SUBJECT, subject, 'a string, a collection or an object')
    return judge(things.flatMap((wanted) => faultsInProperties(subject, wanted, context)))
  }
  const items = [...(subject as Set<unknown>).values()]
  if (!context.rules.identityReason) {
    const haystack = haystackOf(items, things, { asEntries: false }, context)
    return judge(
      things
        .filter((thing) => !haystack.has(thing))
        .flatMap((thing) => [`${show(thing)} is not there`, ...haystack.explainMissing(thing)]),
    )
  }
  // chai searches a Set with `has`, which does find NaN.
  return judge(
    nativeKind(subject) === 'set'
      ? absent(things.filter((thing) => !(subject as Set<unknown>).has(thing)))
      : missingFrom(items, things),
  )
}

function faultsInPairing(found: readonly unknown[], wanted: readonly unknown[]): string[] {
  const left = new Map<unknown, number>()
  for (const item of found) left.set(item, (left.get(item) ?? 0) + 1)
  const missing = wanted.filter((item) => item !== item || left.set(item, (left.get(item) ?? 0) - 1).get(item)! < 0)
  const extra = [...left].filter(([, amount]) => amount > 0).map(([item]) => `${show(item)} is extra`)
  return [...absent(missing), ...extra]
}

export function chaiMembers(extent: 'at least' | 'exactly' | 'in order'): Check {
  return (subject, [list], context) => {
    const [found, wanted] = [subject, list].map((value, i) =>
      Array.from(requireItems(value, i ? 'the list' : SUBJECT, context).all()),
    ) as [unknown[], unknown[]]
    const what = `${extent === 'at least' ? 'at least' : 'exactly'} the items ${showList(wanted, wideWidth())}`
    if (extent === 'at least') return verdict(missingFrom(found, wanted), what)
    if (extent === 'exactly' || found.length !== wanted.length) return verdict(faultsInPairing(found, wanted), what)
    const faults = wanted.flatMap((item, at) =>
      item === found[at] ? [] : [`[${at}] is ${show(found[at])}, not ${show(item)}, by ===`],
    )
    return verdict(faults, `${what}, in this order`)
  }
}

/** chai accepts an empty list of members, which our operators refuse. This runs chai's check for that case only. */
export function orNoMembers(operator: Operator, extent: Parameters<typeof chaiMembers>[0]): Check {
  return (subject, args, context) =>
    Array.isArray(args[0]) && args[0].length === 0
      ? chaiMembers(extent)(subject, args, context)
      : operator.check(subject, args, context)
}

export function chaiKeys(quantity: 'each' | 'any' | 'only') {
  return (subject: unknown, args: readonly unknown[]): Judgement => {
    const [first] = args
    if (isObject(first) && args.length > 1 && !isSized(subject)) refuse('a list or an object of keys must stand alone')
    const isOne = args.length === 1
    const given =
      isOne && Array.isArray(first) ? first : isOne && !isSized(subject) && isObject(first) ? Object.keys(first) : args
    const wanted = requireNotEmpty(
      isSized(subject) ? given : given.map((key) => (typeof key === 'symbol' ? key : String(key))),
    )
    const found = isSized(subject) ? [...subject.keys()] : ownKeys(Object(requireSomething(subject)) as object)
    const faults = quantity === 'only' ? faultsInPairing(found, wanted) : missingFrom(found, wanted)
    const what = `${{ each: 'the keys', any: 'one of the keys', only: 'exactly the keys' }[quantity]} ${showList(wanted)}`
    return verdict(quantity === 'any' && faults.length < wanted.length ? [] : faults, what)
  }
}
