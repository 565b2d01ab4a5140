// Translates the chai words whose meaning depends on their arguments, or on flags such as `deep` that earlier words
// set.
import type { Scope } from '@babel/traverse'
import type { Node } from '@babel/types'
import { throwNotMigrated } from '../source/chain.js'
import {
  comparesAlike,
  type InferredType,
  inferType,
  isOrdinaryPrimitive,
  isPrimitive,
  isSurelyPrimitive,
  isZero,
  itemsOf,
  valueOf,
} from '../source/inferred-types.js'
import type { Replacement } from './replacement.js'
import { isListWithGaps, looksLikeNoText, setsInstanceAgainstLiteral } from './shown-causes.js'
import { unwrapped, isNullish, isPlainLiteral, isText, memberName } from '../../common/syntax.js'

/** One asserting word of a chai chain, with its context. In chai, a flag lasts for the rest of the chain. */
export interface ChaiStep {
  readonly args: readonly Node[]
  readonly flags: ReadonlySet<string>
  readonly negated: boolean
  readonly scope: Scope
  /** What the source, or an earlier word, has shown the subject to be. */
  readonly subject: InferredType
  /** The subject's source, unless an earlier word has moved on from it. */
  readonly subjectNode: Node | undefined
  /** Whether the subject is what an earlier `throw` or `rejects` has caught. */
  readonly isThrown: boolean
  /** Whether nothing else in the chain looks at the subject, so that a call may be put around it. */
  readonly isAlone: boolean
}

type Rule = (said: ChaiStep) => Replacement

/**
 * Builds a replacement. The first `count` arguments go into the template, and one further argument is chai's message.
 */
function step(
  { args, negated }: ChaiStep,
  template: string,
  count: number,
  more: Partial<Replacement> = {},
): Replacement {
  if (args.length < count || args.length > count + 1) throwNotMigrated('it has more or fewer arguments than chai takes')
  return { template, args: args.slice(0, count), message: args[count], negated, ...more }
}

/**
 * Whether a deep comparison with this value is at least as strict as chai's `===`, so that `strictly` is not needed.
 */
const needsNoIdentity = (value: Node, { scope, negated }: ChaiStep): boolean =>
  comparesAlike(value, scope) || (!negated && (isZero(value, scope) || isOrdinaryPrimitive(value, scope)))

/**
 * The modifiers that make our operator compare `values` as chai does. `always` holds modifiers that are needed in any
 * case. Our deep equality is stricter than chai's, so its negation would be weaker.
 */
function comparing(values: readonly Node[] | undefined, said: ChaiStep, always = ''): string {
  const { flags, negated, scope } = said
  // Under `strictly`, only `deep` tells 0 from -0, as chai's `deep` does.
  const needsDeep = always !== '' && flags.has('deep') && !values?.every((value) => comparesAlike(value, scope))
  if (values?.every((value) => needsNoIdentity(value, said))) return needsDeep ? `${always}deep.` : always
  if (!flags.has('deep')) return 'strictly.'
  if (negated && !values?.every((value) => isZero(value, scope)))
    throwNotMigrated('a negated deep comparison would be weaker here, as classes count for us')
  return always && `${always}deep.`
}

/**
 * The modifier for a length. Our `length` also measures records and iterables, which chai refuses, unless it is
 * `strictly`.
 */
export const measuring = ({ subject }: ChaiStep): string =>
  subject === 'string' || subject === 'array' ? '' : 'strictly.'

function refuseFlags({ flags }: ChaiStep, word: string, ...names: string[]): void {
  const flag = names.find((name) => flags.has(name))
  if (flag) throwNotMigrated(`\`${flag}\` with \`${word}\` has no exact form here`)
}

/** Whether `===` and deep equality agree on the subject, whatever it is compared with. */
const isSubjectPlain = ({ subject, subjectNode, scope, negated }: ChaiStep): boolean =>
  isPrimitive(subject) || (subjectNode !== undefined && !negated && isOrdinaryPrimitive(subjectNode, scope))

const equal: Rule = (said) => {
  const [value] = said.args
  const passesOnNullish = said.negated || !value || !inferType(value, said.scope)
  const modifiers = isSubjectPlain(said) ? '' : comparing(said.args.slice(0, 1), said)
  const isDeep = value && said.flags.has('deep') && !said.negated
  const leniency = !isDeep
    ? ''
    : isListWithGaps(value, said.scope)
      ? 'ignoringUndefined.'
      : setsInstanceAgainstLiteral(said.subjectNode, value, said.scope)
        ? 'ignoringClasses.'
        : ''
  return step(said, `${modifiers}${leniency}equal($1)`, 1, { passesOnNullish })
}

/** Our `match` takes only a string, so a subject that is plainly something else is turned into one, as chai does. */
const match: Rule = (said) => {
  const { subjectNode, subject, scope } = said
  if (said.args[0] && inferType(said.args[0], scope) === 'string')
    throwNotMigrated('chai’s `match` fails on a pattern that is a string, and ours would not')
  const isNoText = subject !== 'string' && (said.isThrown || (subjectNode && looksLikeNoText(subjectNode, scope)))
  if (!isNoText) return step(said, 'match($1)', 1)
  if (subjectNode && said.isAlone) return step(said, 'match($1)', 1, { turnedToText: subjectNode })
  return step(said, `satisfy((value) => ${said.negated ? '!' : ''}$1.test(String(value)))`, 1, {
    negated: false,
    passesOnNullish: true,
  })
}

/** The type names for which our `a(…)` accepts no value that chai's rejects. */
const PLAIN_TYPES = /^(string|number|boolean|bigint|symbol|array|function|null|undefined|date|regexp|map|set)$/i
/** The type names for which our `a(…)` agrees with chai's under `not` too. `string` is not one: chai takes `new String()` for a string. */
const EXACT_TYPES = /^(array|function|null|undefined)$/

const type: Rule = (said) => {
  const [given] = said.args
  const name = given?.type === 'StringLiteral' && !said.negated ? given.value.toLowerCase() : undefined
  const isPlain = name
    ? PLAIN_TYPES.test(name) && (given as { value: string }).value.slice(1) === name.slice(1)
    : given?.type === 'StringLiteral' && EXACT_TYPES.test(given.value)
  return step(said, `${isPlain ? '' : 'strictly.'}be.a($1)`, 1, {
    passesOnNullish: name === undefined || name === 'null' || name === 'undefined',
    provenType: name === 'string' || name === 'array' || name === 'boolean' ? name : undefined,
  })
}

const isOrdinaryClass = (name: string): boolean =>
  /^(?!(String|Number|Boolean|Object|Symbol|BigInt)$)[A-Z]([a-z]|[A-Z]+[a-z]|RL$)/.test(name)

/**
 * Whether a class may be a wrapper such as `String`, for which our test also accepts primitives and `instanceof` does
 * not. A variable could hold any class.
 */
function mayBeWrapperClass(node: Node | undefined, scope: Scope): boolean {
  if (node?.type !== 'Identifier') return !isOrdinaryClass((node && memberName(node)) ?? '')
  const binding = scope.getBinding(node.name)
  if (!binding) return !isOrdinaryClass(node.name)
  return !/^[A-Z]/.test(node.name) || binding.kind === 'param' || binding.path.parentPath?.key === 'left'
}

const instanceOf: Rule = (said) =>
  step(said, `${mayBeWrapperClass(said.args[0], said.scope) ? 'strictly.' : ''}be.instanceOf($1)`, 1, {
    passesOnNullish: said.negated,
  })

/**
 * Whether a value is plainly a non-empty string. Strict mode refuses a search for "", unless `strictly` precedes it.
 */
function isSomeText(expression: Node, scope: Scope): boolean {
  const node = valueOf(expression, scope)
  if (node.type === 'TemplateLiteral') return node.quasis.some(({ value }) => value.raw !== '')
  if (node.type === 'BinaryExpression')
    return isText(node) && [node.left, node.right].some((side) => isSomeText(side, scope))
  return node.type === 'StringLiteral' && node.value !== ''
}

const include: Rule = (said) => {
  refuseFlags(said, 'include', 'nested', 'own')
  const { args, subject, scope } = said
  const isPlain =
    args[0] &&
    (subject === 'string' ? isSomeText(args[0], scope) : subject === 'array' && needsNoIdentity(args[0], said))
  return step(said, `${isPlain ? '' : comparing(args.slice(0, 1), said, 'strictly.')}contain($1)`, 1)
}

const string: Rule = (said) => {
  const isPlain = said.args[0] && isSomeText(said.args[0], said.scope) && !(said.negated && said.subject !== 'string')
  const precondition = said.subject === 'string' ? undefined : "be.a('string')"
  return step(said, `${isPlain ? '' : 'strictly.'}contain($1)`, 1, { precondition })
}

const members: Rule = (said) => {
  const isPart = said.flags.has('include')
  if (isPart) refuseFlags(said, 'include.members', 'ordered')
  const words = isPart ? 'include.members' : said.flags.has('ordered') ? 'have.ordered.members' : 'have.members'
  const items = itemsOf(said.args[0])
  // Unlike chai's, our `include.members` counts repeats, and strict mode doubts its negation.
  const values = items?.map((item) => (item as { value?: unknown }).value)
  const differs = isPart && (said.negated || new Set(values).size !== items?.length)
  // Without `strictly`, our `members` refuses an empty list.
  const modifiers = comparing(differs ? undefined : items, said, items?.length ? '' : 'strictly.')
  const isAcrossClasses = modifiers === '' && setsInstanceAgainstLiteral(said.subjectNode, said.args[0], said.scope)
  return step(said, `${isAcrossClasses ? 'ignoringClasses.' : modifiers}${words}($1)`, 1)
}

const oneOf: Rule = (said) => {
  refuseFlags(said, 'oneOf', 'include')
  const items = itemsOf(said.args[0])
  const passesOnNullish = said.negated || !items?.every((item) => inferType(item, said.scope))
  return step(said, `${isSubjectPlain(said) ? '' : comparing(items, said)}be.oneOf($1)`, 1, { passesOnNullish })
}

const keys: Rule = (said) => {
  const { flags, args, negated } = said
  const isSimple = (key: Node | null): boolean =>
    key !== null && (key.type === 'ArrayExpression' ? key.elements.every(isSimple) : isPlainLiteral(key))
  if (!args.every(isSimple)) refuseFlags(said, 'keys', 'deep')
  const quantity = flags.has('any') ? 'any.' : flags.has('include') ? '' : 'only.'
  return { template: `strictly.have.${quantity}keys($*)`, args, negated }
}

const property: Rule = (said) => {
  const { flags, args, negated } = said
  const [name, value] = args
  const list = value ? '$1, $2' : '$1'
  const more: Partial<Replacement> = { movesOn: 'that' }
  if (!flags.has('nested')) {
    return step(
      said,
      `${value ? comparing([value], said) : ''}have.${flags.has('own') ? 'own.' : ''}property(${list})`,
      value ? 2 : 1,
      more,
    )
  }
  refuseFlags(said, 'nested.property', 'own')
  const isReadAlike = name?.type === 'StringLiteral' ? !/[\\'"]/.test(name.value) : !negated
  if (!isReadAlike) throwNotMigrated('chai may read this path in another way')
  return step(
    said,
    `${value ? comparing([value], said, 'strictly.') : 'strictly.'}have.path(${list})`,
    value ? 2 : 1,
    more,
  )
}

const isPattern = (node: Node): boolean => isText(node) || unwrapped(node).type === 'RegExpLiteral'

const raise: Rule = ({ args, negated, scope }) => {
  const [first, second, message] = args
  if (args.length > 3) throwNotMigrated('it has more arguments than chai takes')
  // After a string or a RegExp, chai ignores the second argument.
  const sought = (first && isPattern(first) ? [first] : [first, second]).filter(
    (arg) => arg && !isNullish(arg),
  ) as Node[]
  const isKnown = (arg: Node): boolean =>
    isSomeText(arg, scope) ||
    valueOf(arg, scope).type === 'RegExpLiteral' ||
    (arg === first && !mayBeWrapperClass(arg, scope))
  // Under `not`, chai allows any other error. Strict mode would doubt that reading, unless `strictly` is written.
  const isPlain = sought.length === 0 || (!negated && sought.every(isKnown))
  if (negated && sought[0] === first && first && !isPattern(first) && mayBeWrapperClass(first, scope))
    throwNotMigrated('the argument may be an error, of which chai’s negation checks only the class')
  const template = `${isPlain ? '' : 'strictly.'}throw(${sought.map((_, at) => `$${at + 1}`).join(', ')})`
  return {
    template,
    args: sought,
    negated,
    message: message ?? (first && isPattern(first) && second && isText(second) ? second : undefined),
    movesOn: 'error',
  }
}

/**
 * Our `satisfy` gives `[ok, reasons]` a meaning, while chai's takes any truthy result, so the result is made a boolean.
 */
const satisfy: Rule = (said) => {
  const [test] = said.args
  const body = test?.type === 'ArrowFunctionExpression' ? unwrapped(test.body) : undefined
  const isComparison = body?.type === 'BinaryExpression' && /^([=!]==?|[<>]=?|in|instanceof)$/.test(body.operator)
  if (isComparison && !said.negated) return step(said, 'satisfy($1)', 1, { passesOnNullish: true })
  return step(said, `satisfy((value) => ${said.negated ? '!$1(value)' : 'Boolean($1(value))'})`, 1, {
    negated: false,
    passesOnNullish: true,
  })
}

function isRecordOfPrimitives(expression: Node, scope: Scope): boolean {
  const node = unwrapped(expression)
  if (node.type !== 'ObjectExpression' || node.properties.length === 0) return false
  return node.properties.every(
    (one) =>
      one.type === 'ObjectProperty' && (isSurelyPrimitive(one.value, scope) || isRecordOfPrimitives(one.value, scope)),
  )
}

const containSubset: Rule = (said) => {
  if (said.negated || !said.args[0] || !isRecordOfPrimitives(said.args[0], said.scope))
    throwNotMigrated('`containSubset` has its own rules for arrays and functions')
  return step(said, 'strictly.have.subset($1)', 1)
}

const withFlag =
  (flag: string, rule: Rule): Rule =>
  (said) =>
    rule({ ...said, flags: (said.flags as Set<string>).add(flag) })

/** The rule for each word, keyed by the first spelling in the word's row in `src/engine/other-words/chai.ts`. */
export const CHAI_RULES: Record<string, Rule> = {
  ok: (said) => step(said, 'be.ok', 0, { passesOnNullish: said.negated }),
  equal,
  'deep.equal': (said) => equal({ ...said, flags: new Set(['deep']) }),
  a: type,
  instanceof: instanceOf,
  include: withFlag('include', include),
  string,
  match,
  empty: (said) => step(said, `${measuring(said)}be.empty`, 0),
  members,
  oneOf,
  keys,
  length: withFlag('length', (said) => step(said, `${measuring(said)}have.length($1)`, 1)),
  property,
  'own.property': withFlag('own', property),
  throw: raise,
  satisfy,
  containSubset,
}
