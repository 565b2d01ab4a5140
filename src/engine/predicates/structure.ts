// Compares predicates by structure, for their `equals` and `includes` methods. Each predicate is turned into plain data
// (an outline), and the outlines are compared.
import { NO_TESTERS } from '../../runner-api/testers.js'
import { phraseOf } from '../chain/condition.js'
import { isAsymmetric } from '../values/asymmetric.js'
import { type Fields, isReference } from '../values/basics.js'
import { isClass, sourceOf } from '../values/classes.js'
import { DoubtCollector } from '../values/doubt.js'
import { Equality } from '../values/equality.js'
import { newScope } from '../values/scope.js'
import { snapshot } from '../values/snapshot.js'
import { type Node, nodeOf, partsOf } from './node.js'

const OUTLINE = Symbol('outline')

/**
 * Plain data to compare in place of a matcher or a function. `Equality` would run a matcher, and would compare a
 * function by identity.
 */
function standIn(value: unknown): unknown {
  const node = nodeOf(value)
  if (node) return { [OUTLINE]: outline(node) }
  const phrase = phraseOf(value)
  if (phrase) {
    const steps = phrase.steps().map(({ operator, overloads, word, modifiers, args, ...rest }) => ({
      ...rest,
      name: operator.words[0],
      measures: Boolean(operator.role?.measure),
      modifiers: new Map(Array.from(modifiers, ([{ word }, value]) => [word, value])),
      args: copy(args),
    }))
    return { [OUTLINE]: steps }
  }
  if (isAsymmetric(value)) {
    const { sample, asymmetricMatch } = value as unknown as Fields
    return { [OUTLINE]: [String(value), copy(sample ?? asymmetricMatch)] }
  }
  if (typeof value !== 'function' || isClass(value)) return undefined
  // The source of a native or bound function does not identify it, so such a function is compared by identity.
  return sourceOf(value).includes('[native code]') ? undefined : { [OUTLINE]: sourceOf(value) }
}

const copy = (value: unknown): unknown => snapshot(value, { standIn })

/** A unique symbol for each object. An outline holds the symbol where the object must be compared by identity. */
const identities = new WeakMap<object, symbol>()

function identity(value: unknown): unknown {
  if (!isReference(value)) return value
  if (!identities.has(value)) identities.set(value, Symbol())
  return identities.get(value)
}

function outline(node: Node): unknown {
  switch (node.kind) {
    case 'test': {
      const { name, custom } = node.recipe
      const expected = !custom && name.endsWith('SameAs') ? identity(node.expected) : copy(node.expected)
      return [name, expected, copy([custom, node.path, node.getter])]
    }
    case 'meets':
      return [node.kind, copy([node.requirement, node.path, node.getter])]
    case 'and':
    case 'or':
      return [node.kind, partsOf(node).map(outline)]
    case 'not':
      return [node.kind, outline(node.part)]
    default:
      return [node.kind, outline(node.part), copy(node.hook)]
  }
}

export function sameStructure(a: Node, b: Node): boolean {
  return a.kind === b.kind && new Equality(new DoubtCollector(newScope(NO_TESTERS))).equals(outline(a), outline(b))
}

export function hasPart(whole: Node, part: Node): boolean {
  if (whole.kind === 'and' || whole.kind === 'or') {
    const parts = partsOf(whole)
    const run = part.kind === whole.kind ? partsOf(part) : undefined
    const startsRun = (_: Node, start: number): boolean =>
      run !== undefined &&
      start + run.length <= parts.length &&
      run.every((node, i) => sameStructure(parts[start + i]!, node))
    return parts.some(startsRun) || parts.some((node) => hasPart(node, part))
  }
  return sameStructure(whole, part) || ('part' in whole && hasPart(whole.part, part))
}
