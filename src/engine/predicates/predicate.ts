// Predicates: reusable test functions that can be combined, explained and stored. Each wraps a tree of nodes (node.ts).
import { tally } from '../../base/tally.js'
import { currentRunner } from '../../runner-api/find-runner.js'
import { type Boundary, captureSite } from '../call-sites/stack.js'
import { asymmetricMembers, runAlone } from '../chain/condition.js'
import { assertionError } from '../failure/assertion-error.js'
import { type Explanation, explanationOf } from '../failure/explain.js'
import { diffText } from '../failure/runner-output.js'
import { render, sectionsOf } from '../report/render.js'
import { describe, show } from '../report/show.js'
import type { AnyFunction } from '../types/values.js'
import { type AsymmetricMatcher, criterionOf, isAsymmetric } from '../values/asymmetric.js'
import type { Callable } from '../values/classes.js'
import { type Criterion, withCriterion } from '../values/criteria.js'
import { evaluate, type Evaluation, type Run, type RunHook } from './evaluate.js'
import { type HookNode, type Node, nodeOf, nodes, type Selector } from './node.js'
import { hasPart, sameStructure } from './structure.js'
import { type StoredPredicate, toJSON } from './to-json.js'
import { wordsOf } from './words.js'

/**
 * What `and`, `or` and `Not` accept: a predicate, a condition, or a test function, which gets all the call's arguments.
 */
export type Operand<T> =
  | Predicate<T, unknown, unknown>
  | (AsymmetricMatcher & { readonly toJSON?: undefined })
  | ((value: T, ...rest: never[]) => unknown)

/** A function from a value to a boolean. Hooks can put other results in place of `true` and `false`. */
export interface Predicate<T = unknown, Pass = true, Fail = false> extends AsymmetricMatcher {
  (value: T, ...rest: unknown[]): Pass | Fail
  /** A predicate that holds if both do. `other` is not run if this predicate fails. */
  and<U = unknown>(other: Operand<U>): Predicate<T & U>
  /** A predicate that holds if either does. `other` is not run if this predicate holds. */
  or<U = unknown>(other: Operand<U>): Predicate<T & U>
  not(): Predicate<T>
  // The hooks infer the value's type from `this`. If they used `T`, a `Predicate<unknown>` would not be assignable to a
  // predicate of every other type.
  /** A new predicate that returns the hook's result when this one fails. The hook also gets the call's arguments. */
  onFail<R, V>(
    this: (value: V) => unknown,
    hook: (predicate: Predicate<V>, failedPart: Predicate<V>, value: V, ...rest: unknown[]) => R,
  ): Predicate<T, Pass, R>
  /** A new predicate that returns the hook's result when this one holds. The hook also gets the call's arguments. */
  onSuccess<R, V>(
    this: (value: V) => unknown,
    hook: (predicate: Predicate<V>, value: V, ...rest: unknown[]) => R,
  ): Predicate<T, R, Fail>
  readonly on_fail: this['onFail']
  readonly on_success: this['onSuccess']
  /** Throws the full report unless the value matches. Hooks are not run. */
  assert(value: T): void
  /** The report as text, or `undefined` on a match. Hooks are not run. */
  explain(value: T): string | undefined
  /** Whether the other predicate has the same structure. Getters and hooks are compared by their source text. */
  equals(other: Predicate<never, unknown, unknown>): boolean
  /** Whether this predicate contains the given part, at any depth. */
  includes(part: Predicate<never, unknown, unknown> | AnyFunction | AsymmetricMatcher): boolean
  toString(): string
  /** The predicate as JSON data, which `fromJSON` loads. Functions are stored by name. */
  toJSON(): StoredPredicate
}

export const WHOLE_VALUE: Selector = { path: [], getter: undefined }

const predicates = new WeakMap<Node, Predicate>()

export function requireFunctionArgument(value: unknown, role: string): Callable {
  if (typeof value !== 'function') throw new TypeError(`${role} must be a function, but is ${describe(value)}.`)
  return value as Callable
}

export function rejectUnfinished(value: unknown): void {
  const criterion = criterionOf(value)
  if (criterion && !criterion.finished) throw new TypeError(`The condition ${criterion.words()} is unfinished.`)
}

/** The node for a predicate, a condition, an asymmetric matcher or a test function. */
export function requirementNode(requirement: unknown, selector = WHOLE_VALUE): Node {
  const own = nodeOf(requirement)
  if (own && selector === WHOLE_VALUE) return own
  rejectUnfinished(requirement)
  if (!isAsymmetric(requirement) && typeof requirement !== 'function') {
    throw new TypeError(`A predicate or a condition is needed, but got ${describe(requirement)}.`)
  }
  return { kind: 'meets', requirement, ...selector }
}

function evaluateAlone(node: Node, value: unknown, boundary: Boundary, options?: Omit<Run, 'context'>): Evaluation {
  const criterion = criterionOf(predicateOf(node))!
  return runAlone(criterion, value, currentRunner(), boundary, (context) =>
    evaluate(node, value, { ...options, context }),
  )
}

function explanationFor(node: Node, value: unknown, boundary: Boundary): Explanation | undefined {
  const { failure } = evaluateAlone(node, value, boundary)
  if (!failure) return undefined
  const facts = failure.why.facts()
  const wording = {
    expected: facts.expected ?? `a value that meets ${wordsOf(failure.part)}`,
    evidence: facts.evidence ?? { value },
  }
  const subject = show(value, 50)
  const line = {
    text: `expected ${subject} to meet ${wordsOf(node)}`,
    whole: subject === show(value, 500) ? [value] : [],
    hasArguments: failure.part === node,
  }
  return explanationOf('mismatch', { ...facts, ...wording, outcome: undefined, obvious: false }, line, { value })
}

function assertMatch(node: Node, value: unknown, boundary: Boundary): void {
  const runner = currentRunner()
  tally.assertions++
  runner.countAssertion()
  const explanation = explanationFor(node, value, boundary)
  if (explanation) throw assertionError(explanation, { subject: value, words: [] }, runner, captureSite(boundary))
}

function explain(node: Node, value: unknown): string | undefined {
  const report = explanationFor(node, value, explain)?.report
  const difference = report && sectionsOf(report).difference
  return report && render(report, difference && diffText(currentRunner(), difference))
}

/**
 * Whether the arguments are the item, index and list that `filter`, `some` and the like pass to a callback. The index
 * and the list are not meant for a getter.
 */
function isArrayCallback([item, index, list, ...more]: unknown[]): boolean {
  const isList = Array.isArray(list) || ArrayBuffer.isView(list)
  return (
    isList &&
    more.length === 0 &&
    typeof index === 'number' &&
    index in list &&
    Object.is((list as unknown[])[index], item)
  )
}

function build(node: Node): Predicate {
  const test = (...args: unknown[]): unknown => {
    const runHook: RunHook = (hook, hooked, failedPart) =>
      failedPart ? hook(predicateOf(hooked), predicateOf(failedPart), ...args) : hook(predicateOf(hooked), ...args)
    tally.conditionsRun++
    const rest = isArrayCallback(args) ? [] : args.slice(1)
    const { failure, replaced } = evaluateAlone(node, args[0], test, { runHook, rest })
    return replaced ? replaced.result : !failure
  }
  const criterion: Criterion = {
    finished: true,
    words: () => wordsOf(node),
    assess: (value, context) => evaluate(node, value, { context }).failure?.why,
  }
  const hooked = (kind: HookNode['kind']) => (hook: unknown) =>
    predicateOf({ kind, part: node, hook: requireFunctionArgument(hook, `The hook for ${kind}`) })
  const relatedBy = (relation: typeof hasPart) => (other: unknown) => {
    const isPart = relation === hasPart && (typeof other === 'function' || isAsymmetric(other))
    const otherNode = nodeOf(other) ?? (isPart ? requirementNode(other) : undefined)
    return otherNode !== undefined && relation(node, otherNode)
  }
  const assert = (value: unknown): void => assertMatch(node, value, assert)
  nodes.set(test, node)
  return Object.assign(withCriterion(test, criterion), asymmetricMembers(criterion, currentRunner), {
    and: (other: unknown) => predicateOf({ kind: 'and', parts: [node, requirementNode(other)] }),
    or: (other: unknown) => predicateOf({ kind: 'or', parts: [node, requirementNode(other)] }),
    not: () => predicateOf({ kind: 'not', part: node }),
    onFail: hooked('onFail'),
    onSuccess: hooked('onSuccess'),
    on_fail: hooked('onFail'),
    on_success: hooked('onSuccess'),
    assert,
    explain: (value: unknown) => explain(node, value),
    equals: relatedBy(sameStructure),
    includes: relatedBy(hasPart),
    toJSON: () => toJSON(node),
  }) as unknown as Predicate
}

/** The predicate for a node. It is cached, so that a hook receives the very predicate object that failed. */
export function predicateOf(node: Node): Predicate {
  if (!predicates.has(node)) predicates.set(node, build(node))
  return predicates.get(node)!
}

export function predicate<T = unknown>(condition: AsymmetricMatcher): Predicate<T> {
  return predicateOf(requirementNode(condition))
}

function combine(kind: 'and' | 'or', parts: readonly unknown[]): Predicate {
  if (parts.length === 0) throw new TypeError(`${kind === 'and' ? 'And' : 'Or'} needs at least one predicate.`)
  return predicateOf({ kind, parts: parts.map((part) => requirementNode(part)) })
}

/** Holds if every part does. Runs them from left to right, and stops at the first that fails. */
export function And<T = unknown>(...parts: [Operand<T>, ...Operand<T>[]]): Predicate<T> {
  return combine('and', parts)
}

/** Holds if any part does. Runs them from left to right, and stops at the first that holds. */
export function Or<T = unknown>(...parts: [Operand<T>, ...Operand<T>[]]): Predicate<T> {
  return combine('or', parts)
}

/** Holds where the part does not. */
export function Not<T = unknown>(part: Operand<T>): Predicate<T> {
  return predicateOf({ kind: 'not', part: requirementNode(part) })
}
