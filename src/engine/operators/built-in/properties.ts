import { Differences } from '../../report/differences.js'
import { plainContrast, VALUE_WIDTH } from '../../report/leaves.js'
import { hintAtKey, propertyNames } from '../../report/item-hints.js'
import { describe, isWhole, show, showAccess, showKind, showList, wideWidth } from '../../report/show.js'
import { firstFew } from '../../report/text.js'
import type { Next, Several, Unless, Yields } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { NameHint } from '../../types/paths.js'
import type { Comparable, PropertyOf } from '../../types/values.js'
import type { StrictNamesCall, StrictPropertiesCall, StrictPropertyCall } from '../../types/strict/calls.js'
import type { IsStrict } from '../../types/strict/mode.js'
import { type Fields, isPromise, isReference, ownKeys } from '../../values/basics.js'
import { isConstructor } from '../../values/classes.js'
import { isRecord } from '../../values/containers.js'
import { refuse } from '../../values/misuse.js'
import type { DoubtFinder, CheckContext, Judgement } from '../check.js'
import { matcher } from '../define.js'
import { htmlAttribute } from '../doubts/elements.js'
import { keyOfMap } from '../doubts/fields.js'
import { fieldElsewhere } from '../doubts/nested-paths.js'
import { oneOfSeveral } from '../doubts/several.js'
import { nameAsPattern } from '../doubts/wildcards.js'
import type { Facts } from '../facts.js'
import { refusePromiseArgument, refusePromiseSubject } from '../judge.js'
import {
  MANY,
  MDN,
  prepareEach,
  requireName,
  requireNotEmpty,
  requireSomething,
  sayEach,
  sayWithValue,
} from '../operands.js'
import type { Check } from '../operator.js'
import { isEntries } from '../search.js'

export const topic = 'Objects'

const ABOUT_PROPERTIES = {
  aliases: ['present', 'equal', 'to'],
  takesPromise: true,
  information(subject: unknown, [name]: readonly unknown[], negated: boolean) {
    if (typeof name !== 'string') return undefined
    if (/[.[]/.test(name)) return 'A name is never read as a path; `path` follows one.'
    return negated && !Object.hasOwn(Object(subject) as object, name)
      ? 'Inherited properties count, unless `own` comes first.'
      : undefined
  },
  reference: `${MDN}/Operators/in`,
} as const

const onSeveralProperties: DoubtFinder = (step) =>
  oneOfSeveral('`not.have.any.keys(…)`, or `not.have.property(…)` for each')(step)

/** The subject as an object. A promise is refused as a missing `await`, unless it has all the named properties. */
function holderOf(subject: unknown, names: readonly PropertyKey[]): Fields {
  const holder = Object(requireSomething(subject)) as Fields
  if (isPromise(subject) && !names.every((name) => name in holder)) refusePromiseSubject(subject)
  return holder
}

function explainAbsent(holder: Fields, name: PropertyKey): string {
  const hint = name in holder ? '; it is inherited' : hintAtKey(name, propertyNames(holder))
  return `${show(name)} is missing${hint}`
}

const MANY_KEYS = 12

/** The keys of an object that has so many that its values would bury them. */
function showManyKeys(holder: Fields): string | undefined {
  const keys = isRecord(holder) ? ownKeys(holder) : []
  return keys.length > MANY_KEYS ? `${showKind(holder)} with the keys ${showList(keys, wideWidth())}` : undefined
}

/** Decides which of an object's properties count: all of them, or only its own. */
export interface Lookup {
  /** The word that a report puts before "property": "own ", or the empty string. */
  readonly adjective: string
  has(holder: object, name: PropertyKey): boolean
}

const ANY: Lookup = { adjective: '', has: (holder, name) => name in holder }

function hasProperties(
  lookup: Lookup,
  subject: unknown,
  names: readonly PropertyKey[],
  wanted: readonly unknown[] | undefined,
  context: CheckContext,
): Judgement {
  const holder = holderOf(subject, names)
  const has = (name: PropertyKey): boolean => lookup.has(holder, name)
  const found = names.map((name) => (has(name) ? holder[name] : undefined))
  const [compared, values] = wanted ? [prepareEach(found, context), prepareEach(wanted, context)] : [found]
  values?.forEach((value, i) => isPromise(value) && !isPromise(found[i]) && refusePromiseArgument(value))
  const agrees = (i: number): boolean => !values || context.equality.equals(compared[i], values[i])
  const pass = names.every((name, i) => has(name) && agrees(i))

  const explainMismatch = (): Facts => {
    const differences = new Differences(context.equality)
    for (let i = 0; i < names.length && !differences.full; i++) {
      if (!has(names[i]!)) differences.add(explainAbsent(holder, names[i]!))
      else if (!agrees(i)) differences.compare(compared[i], values![i], showAccess(names[i]!))
    }
    const isOneValue = values?.length === 1 && has(names[0]!)
    const besideDiff = { expected: `an equal value at ${show(names[0])}`, got: `${showKind(found[0])} that differs` }
    return {
      ...differences.result(),
      besideDiff,
      ...(names.length === 1 && !has(names[0]!) && { got: showManyKeys(holder) }),
      // If the reason had to cut the property's value, the reader needs the rest of it, and not its owner.
      evidence: isOneValue && !isWhole(found[0], VALUE_WIDTH) ? { value: found[0] } : undefined,
      difference: isOneValue ? { actual: compared[0], expected: values[0] } : undefined,
    }
  }
  const explain = (): Facts => {
    const wanted = values ? show(Object.fromEntries(names.map((name, i) => [name, values[i]]))) : showList(names)
    const noun = `${lookup.adjective}${names.length === 1 ? 'property' : 'properties'}`
    const present = (i: number): string => `${show(names[i])} is there, with the value ${show(found[i])}`
    return {
      ...(pass ? { reasons: firstFew([...names.keys()], present, 'name'), isComplete: true } : explainMismatch()),
      obvious: names.length === 1 && [
        // Only in a small subject can the reader see that it lacks the name.
        ...(isWhole(subject, VALUE_WIDTH) ? [`${show(names[0])} is missing`] : []),
        ...(values ? [plainContrast(compared[0], values[0], showAccess(names[0]!))] : []),
        ...(values && !isReference(values[0]) ? [present(0)] : []),
      ],
      expected: `a value with the ${noun} ${wanted}`,
      opposite: `a value without ${names.length === 1 ? 'the' : 'at least one of the'} ${noun} ${wanted}`,
    }
  }
  const yields =
    names.length === 1
      ? { value: found[0], path: () => showAccess(names[0]!) }
      : { value: found, path: () => `[${showList(names, 40)}]` }
  return { pass, explain, yields }
}

function hasEntries(lookup: Lookup, subject: unknown, entries: Fields, context: CheckContext): Judgement {
  const names = requireNotEmpty(ownKeys(entries))
  const values = names.map((name) => entries[name])
  // Every object inherits `__proto__`, so among entries it can only mean an own field.
  const has: Lookup['has'] = (holder, name) =>
    name === '__proto__' ? Object.hasOwn(holder, name) : lookup.has(holder, name)
  return hasProperties({ ...lookup, has }, subject, names, values, context)
}

export function propertyCheck(lookup: Lookup): Check {
  return (subject, args, context) => {
    const [name] = args
    if (!isEntries(name)) {
      return hasProperties(lookup, subject, [requireName(name)], args.length === 2 ? [args[1]] : undefined, context)
    }
    return args.length === 1
      ? hasEntries(lookup, subject, name, context)
      : refuse('an object of properties must stand alone')
  }
}

export function propertiesCheck(lookup: Lookup): Check {
  return (subject, args, context) =>
    args.length === 1 && isEntries(args[0])
      ? hasEntries(lookup, subject, args[0], context)
      : hasProperties(lookup, subject, args.map(requireName), undefined, context)
}

interface UsualPropertyCall<S, F> {
  <K extends PropertyKey>(name: K | NameHint<S>, message?: Message): Yields<PropertyOf<S, K>, S, F>
  <K extends PropertyKey, const E = never>(
    name: K | NameHint<S>,
    value: Unless<F, Comparable<PropertyOf<S, K>, E>>,
    message?: Message,
  ): Yields<PropertyOf<S, K>, S, F>
  (entries: object, message?: Message): Yields<unknown, S, F>
}
export type PropertyCall<S, F> = IsStrict extends true ? StrictPropertyCall<S, F> : UsualPropertyCall<S, F>

/**
 * The subject has this property, which may be inherited or a getter. To check the value too, write `property('a', 1)`
 * or `property({ a: 1 })`. Yields the value.
 * @example
 * expect(new URL('https://example.com/a')).to.have.property('pathname', '/a')
 */
export const property = matcher({
  ...ABOUT_PROPERTIES,
  words: ['property', 'attribute'],
  says: sayWithValue,
  arity: [1, 2],
  compares: (args) => args.length === 2 || isEntries(args[0]),
  validate: ([name]) => isEntries(name) || requireName(name),
  doubts: () => [
    (step) => (isEntries(step.args[0]) ? onSeveralProperties(step) : undefined),
    htmlAttribute,
    keyOfMap,
    fieldElsewhere,
    nameAsPattern,
  ],
  takes: 'any value but null and undefined, with a name and perhaps a value, or with an object of names and values',
  check: propertyCheck(ANY),
})

interface UsualPropertiesCall<S, F> {
  <K extends PropertyKey>(name: K | NameHint<S>, message?: Message): Yields<PropertyOf<S, K>, S, F>
  (first: PropertyKey, second: PropertyKey, ...more: (PropertyKey | Message)[]): Yields<unknown[], S, F>
  (...args: Several<PropertyKey> | [entries: object, message?: Message]): Yields<unknown, S, F>
}
export type PropertiesCall<S, F> = IsStrict extends true ? StrictPropertiesCall<S, F> : UsualPropertiesCall<S, F>

/**
 * The subject has all of these properties. To check their values too, write `properties({ a: 1, b: 2 })`. Yields a list
 * of the values, or the value itself if there is only one.
 * @strictFlat
 * @example
 * expect(new Error('full')).to.have.properties('name', 'message')
 */
export const properties = matcher({
  ...ABOUT_PROPERTIES,
  words: ['properties', 'attributes'],
  says: sayEach,
  flat: ['toHaveProperties', 'toHaveAttributes'],
  compares: ([first]) => isEntries(first),
  doubts: () => [onSeveralProperties, htmlAttribute, keyOfMap, fieldElsewhere, nameAsPattern],
  arity: MANY,
  takes: 'any value but null and undefined, with names, or with one object of names and values',
  check: propertiesCheck(ANY),
})

interface UsualImplementCall<S, F> {
  (...names: Several<string | symbol>): Next<S, F>
}
export type ImplementCall<S, F> = IsStrict extends true ? StrictNamesCall<S, F> : UsualImplementCall<S, F>

/**
 * The subject has a method with each of these names. For a class, both instance methods and static methods count.
 * @strictFlat
 * @example
 * expect(Map).to.implement('get', 'set')
 */
export const implement = matcher({
  words: ['implement', 'implements', 'interface', 'method', 'methods'],
  aliases: ['interface', 'method', 'methods'],
  flat: ['toImplement', 'toHaveMethod'],
  says: sayEach,
  validate: (names) => names.map(requireName),
  doubts: () => [oneOfSeveral('`not.implement(…)` for each')],
  arity: MANY,
  takesPromise: true,
  takes: 'any value but null and undefined, with one or more method names',
  information: (subject) =>
    isConstructor(subject) ? 'A class has the methods of its prototype, and its static ones.' : undefined,
  check(subject, args) {
    const names = args.map(requireName)
    return hasMethods(
      holderOf(subject, names),
      isConstructor(subject) ? (subject.prototype as Fields) : undefined,
      names,
    )
  },
})

/** Whether each name is a function on the holder, or on the prototype that a class gives its instances. */
export function hasMethods(holder: Fields, prototype: Fields | undefined, names: readonly PropertyKey[]): Judgement {
  const lacking = names.filter((name) => !hasOnPrototype(prototype, name) && typeof holder[name] !== 'function')
  const explainLack = (name: PropertyKey): string => {
    if (name in holder) return `${show(name)} is ${describe(holder[name])}, not a function`
    if (prototype && name in prototype) return `${show(name)} is a getter or a field, not a method`
    return `${show(name)} is missing${hintAtKey(name, [holder, prototype ?? {}].flatMap(propertyNames))}`
  }
  const explain = () => ({
    reasons: lacking.length > 0 ? firstFew(lacking, explainLack, 'method') : ['each is a function on it'],
    obvious: lacking.length === 0 || (names.length === 1 && [`${show(names[0])} is missing`]),
    informs: false,
    expected: `a value with the ${names.length === 1 ? 'method' : 'methods'} ${showList(names)}`,
    opposite: `a value without ${names.length === 1 ? 'the method' : 'at least one of the methods'} ${showList(names)}`,
  })
  return { pass: lacking.length === 0, explain }
}

/** Whether a prototype chain has the method. It reads descriptors, since a getter may throw when run on a prototype. */
function hasOnPrototype(prototype: object | null | undefined, name: PropertyKey): boolean {
  if (!prototype) return false
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name)
  return descriptor
    ? typeof descriptor.value === 'function'
    : hasOnPrototype(Object.getPrototypeOf(prototype) as object, name)
}
