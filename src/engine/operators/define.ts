// Builds operators from definitions. The short form of a definition is a word and a test function; the long form is a
// `Definition` object.
import { spaced } from '../../base/word-forms.js'
import { captureDefinitionSite } from '../call-sites/definition-site.js'
import type { Boundary } from '../call-sites/stack.js'
import { isObject } from '../values/basics.js'
import type { Verdict } from './check.js'
import { type BuiltIn, type Definition, type Operator, OPERATOR } from './operator.js'
import { readAnswer } from './user-functions.js'

/** What the test function of a short-form operator returns: whether the subject passes, optionally with reasons. */
export type TestAnswer = boolean | readonly [ok: boolean, reasons: string | readonly string[]]

type OperatorKind = Operator[typeof OPERATOR]
type ShortFormTest = (subject: unknown, ...args: unknown[]) => unknown

function fromShortForm(kind: OperatorKind, word: string, test: unknown): Operator {
  if (typeof test !== 'function') throw new TypeError(`${kind}("${word}", …) needs a function as its second argument.`)
  const check = (subject: unknown, args: readonly unknown[]): Verdict => {
    const { pass, reasons } = readAnswer((test as ShortFormTest)(subject, ...args))
    const explain = () => ({
      reasons,
      expected: `a value that passes the "${spaced(word)}" check`,
      opposite: `a value that fails the "${spaced(word)}" check`,
    })
    return { pass, explain }
  }
  const arity = kind === 'accessor' ? 0 : ([Math.max(0, test.length - 1), Infinity] as const)
  return { ...define(kind, { words: [word], arity, check }), origin: test }
}

function define(kind: OperatorKind, definition: Definition): Operator {
  if (!isObject(definition) || typeof definition.check !== 'function' || !Array.isArray(definition.words)) {
    throw new TypeError(`${kind} takes a word and a function, or a definition with \`words\` and \`check\`.`)
  }
  if (definition.subject !== undefined && typeof definition.subject !== 'function') {
    throw new TypeError(`${kind}: \`subject\` must be a function that says whether a value is for this operator.`)
  }
  const arity = kind === 'accessor' ? 0 : (definition.arity ?? 1)
  // eslint-disable-next-line @typescript-eslint/unbound-method -- kept for its identity, never called
  return { ...definition, arity, [OPERATOR]: kind, origin: definition.check }
}

/**
 * Defines a plugin's operator, from either a definition or a word and a test function, and records where it was
 * defined.
 */
export function defineEitherForm(
  kind: OperatorKind,
  first: string | Definition,
  test: unknown,
  boundary?: Boundary,
): Operator {
  const operator = typeof first === 'string' ? fromShortForm(kind, first, test) : define(kind, first)
  return { ...operator, site: captureDefinitionSite(boundary) }
}

/** An operator that asserts when it is read. */
export const accessor = (definition: BuiltIn): Operator => define('accessor', definition)

/** An operator that asserts when it is called. */
export const matcher = (definition: BuiltIn): Operator => define('matcher', definition)
