// `expectFactory`, which makes an inspector: an object that mirrors a template's properties, and has methods (builders)
// that make predicates about each, as in `event.name.equalTo('start')`.
import { spellings } from '../../base/word-forms.js'
import { describe, nameOf, show } from '../report/show.js'
import { builtInName, isConstructor } from '../values/classes.js'
import { isRecord } from '../values/containers.js'
import { type Fields, isObject } from '../values/basics.js'
import type { Inspector } from './inspector-types.js'
import { type Access, type Node, recipeOf } from './node.js'
import { getterFrom, testNode } from './operator.js'
import { predicateOf, requirementNode } from './predicate.js'
import { recipe, type RecipeName } from './recipes.js'

const BUILDERS: Record<string, RecipeName> = {
  equalTo: 'Equal',
  notEqualTo: 'NotEqual',
  sameAs: 'SameAs',
  notSameAs: 'NotSameAs',
  lowerThan: 'LowerThan',
  lowerOrEqualThan: 'LowerOrEqualThan',
  greaterThan: 'GreaterThan',
  greaterOrEqualThan: 'GreaterOrEqualThan',
  typeIs: 'TypeIs',
  typeIsNot: 'TypeIsNot',
  instanceOf: 'InstanceOf',
  notInstanceOf: 'NotInstanceOf',
  has: 'Contains',
  hasAll: 'ContainsAll',
  hasAny: 'ContainsAny',
  hasKey: 'HasKey',
  hasKeys: 'HasKeys',
  hasAnyKey: 'HasAnyKey',
  hasItems: 'ContainsAllItem',
  hasAnyItem: 'ContainsAnyItem',
  hasValue: 'ContainsValue',
  hasValues: 'ContainsAllValue',
  hasAnyValue: 'ContainsAnyValue',
}

/** Defines a member that is created on first use, so that a cyclic template does not recurse for ever. */
function defineMember(target: object, name: string, make: () => unknown): void {
  let member: unknown
  Object.defineProperty(target, name, { enumerable: true, configurable: true, get: () => (member ??= make()) })
}

/**
 * Makes every builder for a path, whatever the template holds there: a property may be `null` in it and a list later.
 */
function buildersAt(path: readonly Access[]): object {
  const delegate = (operator: unknown, args: unknown[]): Node => {
    const found = recipeOf(operator)
    if (!found) throw new TypeError(`should needs an operator such as Equal, but got ${describe(operator)}.`)
    return testNode(found, args, path)
  }
  const members: Record<string, unknown> = {
    should: (operator: unknown, ...args: unknown[]) => predicateOf(delegate(operator, args)),
    shouldNot: (operator: unknown, ...args: unknown[]) => predicateOf({ kind: 'not', part: delegate(operator, args) }),
    meets: (condition: unknown, getter: unknown) =>
      predicateOf(requirementNode(condition, { path, getter: getterFrom(getter) })),
    hasItem: (...args: unknown[]) => predicateOf(testNode(recipe('ContainsItem'), [args.slice(0, 2), args[2]], path)),
    at: (key: unknown) => buildersAt([...path, { at: key }]),
  }
  for (const [name, operator] of Object.entries(BUILDERS)) {
    members[name] = (...args: unknown[]) => predicateOf(testNode(recipe(operator), args, path))
  }
  const builders = Object.fromEntries(
    Object.entries(members).flatMap(([name, member]) => spellings(name).map((word) => [word, member])),
  )
  defineMember(builders, 'len', () => buildersAt([...path, { length: true }]))
  return builders
}

/** The names of the template's own enumerable properties, and of the getters of its class and superclasses. */
function propertiesOf(template: object): string[] {
  const names = Object.keys(template)
  for (
    let link: unknown = Object.getPrototypeOf(template);
    isObject(link) && builtInName(link) === null;
    link = Object.getPrototypeOf(link)
  ) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(link))) {
      if ('get' in descriptor) names.push(name)
    }
  }
  return names
}

function sampleAt(template: object, name: string): unknown {
  try {
    return (template as Fields)[name]
  } catch {
    // A getter may need fields that an empty template lacks. The property still gets its builders.
    return undefined
  }
}

function addProperties(target: object, template: object, path: readonly Access[], depth: number): object {
  for (const name of propertiesOf(template)) {
    defineMember(target, name, () => {
      const deeper = [...path, { property: name }]
      const sample = depth > 0 ? sampleAt(template, name) : undefined
      return isRecord(sample) ? addProperties(buildersAt(deeper), sample, deeper, depth - 1) : buildersAt(deeper)
    })
  }
  return target
}

function sampleOf(template: unknown): object {
  if (isObject(template)) return template
  if (!isConstructor(template))
    throw new TypeError(`expectFactory needs a class or a sample object, but got ${describe(template)}.`)
  try {
    return new (template as unknown as new () => object)()
  } catch (thrown) {
    const why = `new ${nameOf(template)}() threw ${show(thrown)}`
    throw new TypeError(`expectFactory constructs a class with no arguments, but ${why}. Pass a sample object.`, {
      cause: thrown,
    })
  }
}

/**
 * An inspector: for each property of the template, builders of predicates about that property.
 * @param depth How many levels of nested objects get members of their own. Below that, they are compared whole.
 * @example
 * const event = expectFactory({ name: '', tags: [''] })
 * const isStart = event.name.equalTo('start').and(event.tags.has('ui'))
 */
export function expectFactory<T extends object, const Depth extends number = 0>(
  template: new () => T,
  depth?: Depth,
): Inspector<T, Depth>
export function expectFactory<T extends object, const Depth extends number = 0>(
  template: T,
  depth?: Depth,
): Inspector<T, Depth>
export function expectFactory(template: unknown, depth = 0): object {
  if (!(depth === Infinity || (Number.isInteger(depth) && depth >= 0))) {
    throw new TypeError(`The depth must be a whole number from 0 up, but is ${describe(depth)}.`)
  }
  return addProperties({}, sampleOf(template), [], depth)
}
