// The public functions that only pass their work on to the engine.
import type { Plugin } from '../engine/grammar/use.js'
import type { MatcherSet, MatcherSetOptions } from '../engine/matchers/matcher-set-types.js'
import type { TestAnswer } from '../engine/operators/define.js'
import type { AsyncDefinition, Definition, Operator } from '../engine/operators/operator.js'
import type { Predicate } from '../engine/predicates/predicate.js'
import type { Message } from '../engine/types/message.js'
import type { AsymmetricMatcher } from '../engine/values/asymmetric.js'
import type { ValueType, ValueTypeDefinition } from '../engine/values/value-type.js'
import { addFlatMatchers } from './flat-matchers.js'
import { engine } from './load-engine.js'

/**
 * Adds words to every chain, condition and predicate, and flat matchers to the runner. If it throws, it added nothing.
 * @example
 * use(accessor('happy', (mood) => mood === 'happy'), 'kindly')
 */
export function use(...plugins: Plugin[]): void {
  addFlatMatchers(engine().flatMatchersOf(engine().addPlugins(plugins, use)))
}

/**
 * Makes chain words of a set of matchers for `expect.extend`. Add them with `use`.
 * @example
 * use(fromMatchers({ toBeShort: (text: string) => ({ pass: text.length < 4, message: () => 'it is long' }) }))
 */
export function fromMatchers(set: object, options?: MatcherSetOptions): MatcherSet {
  return engine().fromMatchers(set, options, fromMatchers)
}

/**
 * Defines an operator that asserts when it is read. Add it with `use`.
 * @example
 * const happy = accessor('happy', (mood) => mood === 'happy')
 */
export function accessor<Subject = unknown>(word: string, test: (subject: Subject) => TestAnswer): Operator
export function accessor<Subject = unknown>(definition: AsyncDefinition<Subject, []>): Operator
export function accessor<Subject = unknown>(definition: Definition<Subject, []>): Operator
export function accessor(first: string | object, test?: unknown): Operator {
  return engine().defineEitherForm('accessor', first as Definition, test, accessor)
}

/**
 * Defines an operator that asserts when it is called. Add it with `use`.
 * @example
 * const firstName = matcher('firstName', (full: string, name: string) => full.split(' ')[0] === name)
 */
export function matcher<Subject = unknown, Args extends unknown[] = unknown[]>(
  word: string,
  test: (subject: Subject, ...args: Args) => TestAnswer,
): Operator
export function matcher<Subject = unknown, Args extends readonly unknown[] = readonly unknown[]>(
  definition: AsyncDefinition<Subject, Args>,
): Operator
export function matcher<Subject = unknown, Args extends readonly unknown[] = readonly unknown[]>(
  definition: Definition<Subject, Args>,
): Operator
export function matcher(first: string | object, test?: unknown): Operator {
  return engine().defineEitherForm('matcher', first as Definition, test, matcher)
}

/**
 * Says how the values of a class of yours are compared, searched, ordered and shown. Add it with `use`.
 * @example
 * use(valueType({ name: 'Tag', test: (value) => value instanceof Tag, content: (tag: Tag) => tag.text }))
 */
export function valueType<T>(definition: ValueTypeDefinition<T> & { test(value: unknown): value is T }): ValueType
export function valueType<T = unknown>(definition: ValueTypeDefinition<T>): ValueType
export function valueType(definition: ValueTypeDefinition<unknown>): ValueType {
  return engine().valueType(definition, valueType)
}

/**
 * A custom message, as the last argument of any operator or flat matcher.
 * @example
 * expect(3).to.be.above(2, msg('row 4'))
 */
export function msg(text: string): Message {
  return engine().msg(text)
}

/**
 * Makes a predicate from a condition.
 * @example
 * const isShort = predicate(should.have.length.below(4))
 * expect(['tea', 'coffee'].filter(isShort)).to.equal(['tea'])
 */
export function predicate<T = unknown>(condition: AsymmetricMatcher): Predicate<T> {
  return engine().predicate(condition)
}
