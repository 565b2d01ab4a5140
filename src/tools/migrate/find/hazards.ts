// Hazards are things that a project does which make an otherwise ordinary assertion unsafe to migrate.
import type { NodePath } from '@babel/traverse'
import { throwNotMigrated } from '../source/chain.js'
import { isRunnersCall } from './flow.js'

export interface Hazards {
  /** The chai words that the project adds or overwrites. A method of `assert` is listed as `assert.name`. */
  readonly overwritten: ReadonlySet<string>
  /** Whether any file recognises an error by chai's `AssertionError` class. */
  readonly catchesChaiErrors: boolean
}

const CATCHES = /(instanceof\s+|([tT]hrows?|rejectedWith|instance[oO]f)\()(?!assert\.)([\w()'"]+\.)?AssertionError\b/
const OVERWRITES =
  /\b(?:overwrite|add)(?:Method|Property|ChainableMethod)\((?:[\w.]+,)?\s*['"](\w+)|\b(assert\.\w+)\s*=[^=]/g

export function hazardsIn(texts: readonly string[]): Hazards {
  const overwritten = texts.flatMap((text) => [
    ...[...text.matchAll(OVERWRITES)].map(([, word, method]) => (word ?? method)!),
    ...(/\bassert\.expose\(/.test(text) ? ['assert.match'] : []),
  ])
  return {
    overwritten: new Set(overwritten),
    catchesChaiErrors: texts.some((text) => CATCHES.test(text) && /chai|vitest/.test(text)),
  }
}

export interface FileHazards extends Hazards {
  readonly catchesHere: boolean
  readonly countsAssertions: boolean
}

export const hazardsFor = (text: string, ofProject: Hazards): FileHazards => ({
  ...ofProject,
  catchesHere: CATCHES.test(text),
  countsAssertions: /\bexpect\.(assertions|hasAssertions)\(/.test(text),
})

/** Throws if a hazard applies to the assertion. `isCounted` says whether `expect.assertions` already counts it. */
export function refuseHazards(path: NodePath, words: readonly string[], hazards: FileHazards, isCounted = false): void {
  const word = words.find((one) => hazards.overwritten.has(one))
  if (word) throwNotMigrated(`\`${word}\` is a word that this project defines itself`)
  if (!isCounted && hazards.countsAssertions)
    throwNotMigrated('it would count towards `expect.assertions`, which it does not now')
  // An error may be caught inside a `try` block, or in a callback whose call is chained on, as in `.then(…).catch(…)`.
  const isCaught = (outer: NodePath): boolean =>
    outer.key === 'block' ||
    (outer.isFunction() && outer.parent.type === 'CallExpression' && outer.parentPath.key === 'object')
  const isInHelper = (): boolean =>
    path.getFunctionParent() !== null && !path.find((outer) => outer.isCallExpression() && isRunnersCall(outer))
  if ((hazards.catchesHere && path.find(isCaught)) || (hazards.catchesChaiErrors && isInHelper()))
    throwNotMigrated('the test may catch its error by chai’s own class')
}
