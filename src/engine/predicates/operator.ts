// Predicate operators: functions such as `Equal` that take an expected value and return a predicate.
import { stepOf } from '../steps/position.js'
import { matcher } from '../operators/define.js'
import { invoke, readAnswer } from '../operators/user-functions.js'
import { describe, show } from '../report/show.js'
import type { Callable } from '../values/classes.js'
import { type Access, type Recipe, recipes, type TestNode } from './node.js'
import { type Predicate, predicateOf, rejectUnfinished, requireFunctionArgument } from './predicate.js'
import { recipe, type RecipeName } from './recipes.js'

/** Makes predicates that compare a value with an `Expected`. */
export interface PredicateOperator<Expected = unknown, Given = unknown> {
  /** A predicate that compares with `expected`: the value itself, or what `getter` reads from it. */
  (expected: Expected): Predicate<Given>
  <T>(expected: Expected, getter: (value: T, ...rest: never[]) => Given): Predicate<T>
  /** Compares two values directly, without making a predicate first. */
  isTrue(given: Given, expected: Expected): boolean
  /** The opposite of `isTrue`. */
  isFalse(given: Given, expected: Expected): boolean
  is_true(given: Given, expected: Expected): boolean
  is_false(given: Given, expected: Expected): boolean
}

export function getterFrom(getter: unknown): Callable | undefined {
  return getter === undefined ? undefined : requireFunctionArgument(getter, 'The getter')
}

/** The node for one call of a predicate operator. `args` are the call's arguments: `(expected, getter?)`. */
export function testNode(recipe: Recipe, args: readonly unknown[], path: readonly Access[] = []): TestNode {
  if (args.length < 1 || args.length > 2)
    throw new TypeError(`${recipe.name} takes an expected value, and perhaps a getter.`)
  const [expected, getter] = args
  rejectUnfinished(expected)
  recipe.validate?.(expected)
  return { kind: 'test', recipe, expected, path, getter: getterFrom(getter) }
}

export function operatorFrom<Expected = unknown>(recipe: Recipe): PredicateOperator<Expected> {
  const make = (...args: unknown[]): Predicate => predicateOf(testNode(recipe, args))
  const isTrue = (given: unknown, expected: unknown): boolean => make(expected)(given)
  recipes.set(make, recipe)
  const isFalse = (given: unknown, expected: unknown): boolean => !isTrue(given, expected)
  return Object.assign(make, { isTrue, isFalse, is_true: isTrue, is_false: isFalse })
}

export const builtInOperator = <Expected>(name: RecipeName): PredicateOperator<Expected> => operatorFrom(recipe(name))

export function customRecipe(name: string, test: Callable): Recipe {
  const custom = matcher({
    words: [name],
    check(given, [expected]) {
      const { pass, reasons } = readAnswer(invoke(test, [given, expected], name))
      const explain = () => ({
        reasons: reasons.length > 0 ? reasons : [`${name} says no to ${show(given)}`],
        expected: `a value that meets ${name}(${show(expected)})`,
      })
      return { pass, explain }
    },
  })
  return { name, custom: test, steps: (expected) => [stepOf(custom, [expected])] }
}

/**
 * Makes a new predicate operator.
 * @example
 * const MultipleOf = operator('MultipleOf', (given: number, factor: number) => given % factor === 0)
 */
export function operator<Given, Expected>(
  name: string,
  test: (given: Given, expected: Expected) => boolean,
): PredicateOperator<Expected, Given> {
  if (typeof name !== 'string' || name === '') throw new TypeError(`operator needs a name, but got ${describe(name)}.`)
  return operatorFrom(customRecipe(name, requireFunctionArgument(test, `The test of ${name}`)))
}
