// Runs a predicate's tree of nodes (node.ts) on a value.
import { assessSteps } from '../chain/condition.js'
import { startAt, stepOf } from '../steps/position.js'
import { runSteps } from '../steps/step.js'
import { asRequirementFailure } from '../failure/explain.js'
import { measureLength } from '../operators/built-in/length.js'
import { at } from '../operators/built-in/positions.js'
import { property } from '../operators/built-in/properties.js'
import { toRunnable, type RequirementFailure, requirementFailure, failureFromThrow } from '../operators/requirements.js'
import { invoke } from '../operators/user-functions.js'
import { nameOf } from '../report/show.js'
import { firstFew, nest } from '../report/text.js'
import type { Callable } from '../values/classes.js'
import type { ComparisonContext } from '../values/doubt.js'
import { type HookNode, type LogicalNode, type MeetsNode, type Node, partsOf, type TestNode } from './node.js'
import { showAccessPath, wordsOf } from './words.js'

export interface Evaluation {
  /** The part of the predicate that failed, and why. It is absent on a match. */
  readonly failure?: { readonly part: Node; readonly why: RequirementFailure }
  /** What a hook returned in place of the verdict. */
  readonly replaced?: { readonly result: unknown }
}

/** Calls an `onFail` or `onSuccess` hook. `hooked` is the node that the hook was attached to. */
export type RunHook = (hook: Callable, hooked: Node, failedPart: Node | undefined) => unknown

/** One run of a predicate. */
export interface Run {
  readonly context: ComparisonContext
  /** The predicate's arguments after the first, which are passed on to getters and test functions. */
  readonly rest?: readonly unknown[]
  /** If it is absent, hooks are not run. */
  readonly runHook?: RunHook
}

const MATCH: Evaluation = {}

function assessLeaf(
  node: TestNode | MeetsNode,
  given: unknown,
  { context, rest = [] }: Run,
): RequirementFailure | undefined {
  let value = given
  let reached = 0
  let why: RequirementFailure | undefined
  let viaGetter = ''
  try {
    for (const access of node.path) {
      if ('length' in access) value = measureLength(value, context.scope)
      else {
        const step = 'at' in access ? stepOf(at, [access.at]) : stepOf(property, [access.property])
        const result = runSteps([step], startAt(value), context)
        if (result.failed)
          return withPath(asRequirementFailure(result), () => showAccessPath(node.path.slice(0, reached)))
        value = result.focus.value
      }
      reached++
    }
    if (node.getter) {
      value = invoke(node.getter, [value, ...rest], 'the getter')
      viaGetter = ' → '
    }
    why =
      node.kind === 'test'
        ? assessSteps(node.recipe.steps(node.expected, value), value, context)
        : toRunnable(node.requirement, context).assess(value, node.getter ? [] : rest)
  } catch (thrown) {
    why = failureFromThrow(thrown)
  }
  const place = (): string =>
    showAccessPath(node.path.slice(0, reached)) + (viaGetter && viaGetter + nameOf(node.getter!))
  return why && withPath(why, place)
}

/** Puts the path before a failure's reasons. Misuse is no error in a predicate, so the result is always a mismatch. */
function withPath(why: RequirementFailure, place: () => string): RequirementFailure {
  return requirementFailure(false, () => {
    const path = place().trim()
    return { ...why.facts(), reasons: [...(path ? [`at ${path}`] : []), ...why.reasons()] }
  })
}

function evaluateLogical(node: LogicalNode, value: unknown, run: Run): Evaluation {
  const misses: [Node, RequirementFailure][] = []
  for (const part of partsOf(node)) {
    const { failure } = evaluate(part, value, run)
    if (!failure && node.kind === 'or') return MATCH
    if (failure && node.kind === 'and') return { failure }
    if (failure) misses.push([part, failure.why])
  }
  if (node.kind === 'and') return MATCH
  const explainMiss = ([part, why]: [Node, RequirementFailure]): string => nest(`✗ ${wordsOf(part)}:`, why.reasons())
  return {
    failure: {
      part: node,
      why: requirementFailure(false, () => ({ reasons: firstFew(misses, explainMiss, 'clause', 10) })),
    },
  }
}

function evaluateHook(node: HookNode, value: unknown, run: Run): Evaluation {
  const { runHook } = run
  const inner = evaluate(node.part, value, run)
  if (!runHook || (node.kind === 'onFail') !== Boolean(inner.failure)) return inner
  return { ...inner, replaced: { result: runHook(node.hook, node.part, inner.failure?.part) } }
}

/**
 * Evaluates a node. `and` and `or` run from left to right and stop early. A hook's result never changes the verdict.
 */
export function evaluate(node: Node, value: unknown, run: Run): Evaluation {
  switch (node.kind) {
    case 'test':
    case 'meets': {
      const why = assessLeaf(node, value, run)
      return why ? { failure: { part: node, why } } : MATCH
    }
    case 'and':
    case 'or':
      return evaluateLogical(node, value, run)
    case 'not':
      if (evaluate(node.part, value, run).failure) return MATCH
      return {
        failure: {
          part: node,
          why: requirementFailure(false, () => ({ reasons: [`it meets ${wordsOf(node.part)}`] })),
        },
      }
    default:
      return evaluateHook(node, value, run)
  }
}
