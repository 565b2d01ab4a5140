// The operators that check a value's type or class: `a`, which is also spelt `instanceOf`, and `inherit`.
import { className, isBuiltInName, isUnnamed, isWhole, nameOf, show, showKind } from '../../report/show.js'
import { nearSpellings } from '../../report/spelling.js'
import { listed, withArticle } from '../../report/text.js'
import type { Narrows, Next, Several } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { AnyFunction, Narrowed } from '../../types/values.js'
import { isError, isObject, isPromise } from '../../values/basics.js'
import { type Class, descendsFrom, isConstructor, isInstance } from '../../values/classes.js'
import { refuse } from '../../values/misuse.js'
import { TYPE_TESTS, typeTestFor } from '../../values/type-names.js'
import { getPrototypeOf } from '../../values/reflection.js'
import { matcher } from '../define.js'
import { promiseOrValue } from '../doubts/promises.js'
import { MESSAGE_FIX } from '../judge.js'
import { MANY, MDN, refuseKind, SUBJECT } from '../operands.js'
import { silence } from '../user-functions.js'

export const topic = 'Types'

export function requireClass(value: unknown, role: string): Class {
  return isConstructor(value) ? value : refuseKind(role, value, 'a class')
}

function testFor(type: unknown, position: number): (value: unknown) => boolean {
  if (isConstructor(type)) return (value) => isInstance(value, type)
  if (typeof type !== 'string') refuseKind('a type', type, 'a class or a type name')
  const test = typeTestFor(type)
  if (test) return test
  const names = Object.keys(TYPE_TESTS)
  const [near] = nearSpellings(type, names)
  refuse(`${show(type)} is no type name${near ? `; did you mean "${near}"?` : ''}`, {
    fix: position > 0 && !near ? MESSAGE_FIX : `Pass a class, or one of: ${names.join(', ')}.`,
  })
}

function showType(type: unknown): string {
  if (typeof type !== 'string') return withArticle(nameOf(type as object))
  const name = type.toLowerCase()
  return name === 'null' || name === 'undefined' ? name : withArticle(name)
}

function sayType(words: string, shown: readonly string[], types: readonly unknown[]): string {
  if (/ an?$/.test(words)) return `${words.replace(/ an?$/, '')} ${listed(types.map(showType), 'or')}`
  return `${words.replace(/\b(be|is) (?:an? )?instance( of)?$/, '$1 an instance of')} ${listed(
    shown.map((name) => name.replace(/^the function /, '')),
    'or',
  )}`
}

/** A hint for a value whose class only has the name of an expected class, or for an error whose class has the wrong parent. */
export function explainClass(value: unknown, types: readonly unknown[]): string[] {
  const hasNamesake = isObject(value) && types.some((type) => isConstructor(type) && nameOf(type) === className(value))
  if (hasNamesake) return [`its class is another one that is also named ${className(value)}`]
  const isOwnError = isError(value) && !isBuiltInName(className(value))
  const wantsBuiltIn = types.some((type) => isConstructor(type) && isBuiltInName(nameOf(type)))
  if (!isOwnError || !wantsBuiltIn) return []
  // The error's own `constructor` may be hidden by a field of that name.
  const parent: unknown = getPrototypeOf(getPrototypeOf(value))?.constructor
  return isConstructor(parent) ? [`${className(value)} extends ${nameOf(parent)}`] : []
}

type Guarded<Test> = Test extends (value: unknown) => value is infer T ? T : never
type Tests = typeof TYPE_TESTS
type Spaced = 'generator function' | 'async function' | 'async generator' | 'coroutine function' | 'typed array'
type Snake<Name> = Name extends `${infer A} ${infer B}` ? `${A}_${B}` : never
type Camel<Name> = Name extends `${infer A} ${infer B}` ? `${A}${Capitalize<B>}` : never
type BaseName = keyof Tests | Spaced | Snake<Spaced> | Camel<Spaced> | 'regExp' | 'bigInt'
type Joined<Name> = Name extends `${infer A}${' ' | '_'}${infer B}` ? `${A}${B}` : Name

export type TypeName = BaseName | Capitalize<BaseName> | Uppercase<BaseName>
export type ClassLike = Class | BigIntConstructor | SymbolConstructor
export type TypeSpecifier = TypeName | ClassLike

/** The type of the values that a type name or a class matches. */
export type Specified<T> = T extends string
  ? Guarded<Tests[Joined<Lowercase<T>> & keyof Tests]>
  : T extends StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor | SymbolConstructor
    ? ReturnType<T>
    : T extends ArrayConstructor
      ? unknown[]
      : T extends { prototype: infer Instance }
        ? unknown extends Instance
          ? T extends abstract new (...args: never[]) => infer Made
            ? Made
            : unknown
          : Instance
        : never

export interface TypeCall<S, F> {
  <const T extends Readonly<Several<TypeSpecifier>>>(...types: T): Narrows<Narrowed<S, Specified<T[number]>>, S, F>
}

/**
 * The subject is an instance of the class, or has the type name. If you give several, any one will do. `String`,
 * `Number` and the like also match primitives.
 * @listedAs a instanceOf
 * @example
 * expect('foo').to.be.a('string').and.not.be.instanceOf(Date)
 */
export const type = matcher({
  words: ['a', 'an', 'type', 'types', 'instance', 'instanceOf'],
  aliases: ['type', 'types', 'to', 'of', 'equal'],
  flat: ['toBeA', 'toBeAn', 'toHaveType'],
  says: sayType,
  validate: (types) => types.map(testFor),
  doubts: () => [promiseOrValue],
  arity: MANY,
  takesPromise: true,
  takes: 'any value, with one or more classes or type names',
  information: (subject, types) =>
    isObject(subject) && types.some(isConstructor)
      ? 'A class matches its instances and those of its subclasses, also from another frame or VM context.'
      : undefined,
  reference: `${MDN}/Operators/instanceof`,
  check(subject, types) {
    const pass = types.map(testFor).some((test) => test(subject))
    const explain = () => {
      if (!pass && isPromise(subject)) silence(subject)
      // No `await` gives an instance of a class that has a `then` itself.
      const isUnawaited =
        !pass && isPromise(subject) && !types.every((type) => isConstructor(type) && 'then' in Object(type.prototype))
      const isInstance = isObject(subject) && !isUnnamed(subject) && !Array.isArray(subject)
      // The fields of a large instance say less than its class. An error's message may say why it was made.
      const isToldByClass = isInstance && !isError(subject) && !isWhole(subject, 60)
      // Only the lack of a name before its brace would show that a large object has no class.
      const isLargeAndPlain = isObject(subject) && isUnnamed(subject) && !isWhole(subject, 60)
      return {
        reasons: [
          `it is ${isLargeAndPlain ? 'a plain object' : showKind(subject)}${isUnawaited ? ': an `await` or `resolves` is probably missing' : ''}`,
          ...(pass ? [] : explainClass(subject, types)),
        ],
        // The printed subject shows its type, unless it is printed without its class, as a Date is.
        obvious: !isToldByClass &&
          !(isInstance && !show(subject).includes(className(subject))) && [`it is ${showKind(subject)}`],
        informs: false,
        showsSubject: subject === null || subject === undefined,
        isComplete: isToldByClass,
        expected: types.map(showType).join(' or '),
        opposite: `anything but ${types.map(showType).join(' or ')}`,
      }
    }
    return { pass, explain }
  },
})

function ancestry(type: Class): string[] {
  const names: string[] = []
  for (let link: unknown = type; isConstructor(link) && names.length < 10; link = Object.getPrototypeOf(link)) {
    names.push(nameOf(link))
  }
  return names
}

export interface InheritCall<S, F> {
  (parent: Class | AnyFunction, message?: Message): Next<S, F>
}

/**
 * The subject is the given class, or a subclass of it.
 * @subject Constructor
 * @example
 * expect(RangeError).to.inherit.from(Error)
 */
export const inherit = matcher({
  words: ['inherit', 'inherits'],
  aliases: ['from'],
  flat: ['toInherit'],
  validate: ([parent]) => requireClass(parent, 'the parent'),
  takes: 'a class, with another class. For an instance, use `instanceOf`',
  information: 'A class inherits from itself, and from all that its prototype chain leads to.',
  reference: `${MDN}/Classes/extends`,
  check(subject, args) {
    const child = requireClass(subject, SUBJECT)
    const parent = requireClass(args[0], 'the parent')
    const explain = () => {
      const names = ancestry(child)
      return {
        reasons: [names.length === 1 ? `${nameOf(child)} extends nothing` : `its line is ${names.join(' → ')}`],
        expected: `${nameOf(parent)}, or a subclass of it`,
        opposite: `a class unrelated to ${nameOf(parent)}, or a parent of it`,
        got: `the class ${nameOf(child)}`,
        obvious: [`the class ${nameOf(child)}`],
      }
    }
    return { pass: descendsFrom(child.prototype as object, parent), explain }
  },
})
