// The chai words whose meaning depends on flags that earlier words have set, or on what their arguments are.
import type { Scope } from '@babel/traverse'
import type { Node } from '@babel/types'
import { leave } from './chain.js'
import type { Replacement } from './replacement.js'
import { bare, isNullish, isPlainLiteral, isText, memberName } from './syntax.js'

/** One assertion in a chai chain. A flag lasts for the rest of the chain. */
export interface Said {
  readonly args: readonly Node[]
  readonly flags: ReadonlySet<string>
  readonly negated: boolean
  readonly scope: Scope
}

type Rule = (said: Said) => Replacement

/** `count` arguments go into the template, and one more is a message. */
function step({ args, negated }: Said, template: string, count: number, more: Partial<Replacement> = {}): Replacement {
  if (args.length < count || args.length > count + 1) leave('it has more or fewer arguments than chai takes')
  return { template, args: args.slice(0, count), message: args[count], negated, ...more }
}

/** The modifiers that make one of our words compare `value` as chai does. Our deep equality is the stricter one. */
function comparing(value: Node | undefined, { flags, negated }: Said, always = ''): string {
  if (value && isPlainLiteral(value)) return always
  if (!flags.has('deep')) return 'strictly.'
  if (negated && !(value && bare(value).type === 'NumericLiteral'))
    leave('a negated deep comparison would be weaker here, as classes count for us')
  return always && `${always}deep.`
}

function refuseFlags({ flags }: Said, word: string, ...names: string[]): void {
  const flag = names.find((name) => flags.has(name))
  if (flag) leave(`\`${flag}\` with \`${word}\` has no exact form here`)
}

const equal: Rule = (said) => {
  const [value] = said.args
  const admitsNothing =
    said.negated || !value || isNullish(value) || !/Literal$|^(Object|Array|New)Expression$/.test(bare(value).type)
  return step(said, `${comparing(value, said)}equal($1)`, 1, { admitsNothing })
}

/** The names for which our test holds of no value that chai's does not hold of. */
const PLAIN_TYPES = ['string', 'number', 'boolean', 'bigint', 'symbol', 'array', 'function']

const type: Rule = (said) => {
  const [name] = said.args
  const isPlain = name?.type === 'StringLiteral' && PLAIN_TYPES.includes(name.value) && !said.negated
  const admitsNothing = said.negated || name?.type !== 'StringLiteral' || /^(null|undefined)$/i.test(name.value)
  return step(said, `${isPlain ? '' : 'strictly.'}be.a($1)`, 1, { admitsNothing })
}

/** For these, our test of a class is wider than `instanceof`: it takes primitives. An alias could be any of them. */
function mayBeWrapperClass(node: Node | undefined, scope: Scope): boolean {
  if (node?.type !== 'Identifier')
    return !/^(?!(String|Number|Boolean|Object|Symbol|BigInt)$)[A-Z][a-z]/.test((node && memberName(node)) ?? '')
  const binding = scope.getBinding(node.name)
  if (!binding) return !/Error$|^(Date|RegExp|Map|Set|Array|Promise)$/.test(node.name)
  return !/^[A-Z]/.test(node.name) || binding.kind === 'param' || binding.path.parentPath?.key === 'left'
}

const instanceOf: Rule = (said) =>
  step(said, `${mayBeWrapperClass(said.args[0], said.scope) ? 'strictly.' : ''}be.instanceOf($1)`, 1, {
    admitsNothing: said.negated,
  })

const include: Rule = (said) => {
  refuseFlags(said, 'include', 'nested', 'own')
  return step(said, `${comparing(said.args[0], said, 'strictly.')}contain($1)`, 1)
}

const members: Rule = (said) => {
  const isPart = said.flags.has('include')
  if (isPart) refuseFlags(said, 'include.members', 'ordered')
  const words = isPart ? 'include.members' : said.flags.has('ordered') ? 'have.ordered.members' : 'have.members'
  return step(said, `${comparing(undefined, said)}${words}($1)`, 1)
}

const oneOf: Rule = (said) => {
  refuseFlags(said, 'oneOf', 'include')
  return step(said, `${comparing(undefined, said)}be.oneOf($1)`, 1, { admitsNothing: true })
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
      `${value ? comparing(value, said) : ''}have.${flags.has('own') ? 'own.' : ''}property(${list})`,
      value ? 2 : 1,
      more,
    )
  }
  refuseFlags(said, 'nested.property', 'own')
  const isReadAlike = name?.type === 'StringLiteral' ? !/[\\'"]/.test(name.value) : !negated
  if (!isReadAlike) leave('chai may read this path in another way')
  return step(
    said,
    `${value ? comparing(value, said, 'strictly.') : 'strictly.'}have.path(${list})`,
    value ? 2 : 1,
    more,
  )
}

const isPattern = (node: Node): boolean => isText(node) || bare(node).type === 'RegExpLiteral'

const raise: Rule = ({ args, negated, scope }) => {
  const [first, second, message] = args
  if (args.length > 3) leave('it has more arguments than chai takes')
  // After a string or a RegExp, chai takes no notice of the second argument.
  const sought = (first && isPattern(first) ? [first] : [first, second]).filter(
    (arg) => arg && !isNullish(arg),
  ) as Node[]
  const isEvident = sought.every((arg) => isPattern(arg) || (arg === first && !mayBeWrapperClass(arg, scope)))
  if (negated && sought[0] === first && first && !isPattern(first) && mayBeWrapperClass(first, scope))
    leave('the argument may be an error, of which chai’s negation checks only the class')
  const template = `${isEvident ? '' : 'strictly.'}throw(${sought.map((_, at) => `$${at + 1}`).join(', ')})`
  return {
    template,
    args: sought,
    negated,
    message: message ?? (first && isPattern(first) && second && isText(second) ? second : undefined),
    movesOn: 'error',
  }
}

/** Ours also takes `[ok, reasons]` and functions that assert. chai takes whatever is truthy. */
const satisfy: Rule = (said) => {
  const [test] = said.args
  const body = test?.type === 'ArrowFunctionExpression' ? bare(test.body) : undefined
  const isComparison = body?.type === 'BinaryExpression' && /^([=!]==?|[<>]=?|in|instanceof)$/.test(body.operator)
  if (isComparison && !said.negated) return step(said, 'satisfy($1)', 1, { admitsNothing: true })
  return step(said, `satisfy((value) => ${said.negated ? '!$1(value)' : 'Boolean($1(value))'})`, 1, {
    negated: false,
    admitsNothing: true,
  })
}

function isRecordOfLiterals(node: Node): boolean {
  if (node.type !== 'ObjectExpression' || node.properties.length === 0) return false
  return node.properties.every(
    (one) => one.type === 'ObjectProperty' && (isPlainLiteral(one.value) || isRecordOfLiterals(one.value)),
  )
}

const containSubset: Rule = (said) => {
  if (said.negated || !said.args[0] || !isRecordOfLiterals(said.args[0]))
    leave('`containSubset` has its own rules for arrays and functions')
  return step(said, 'have.subset($1)', 1, { guard: 'not.be.a(Map)' })
}

const withFlag =
  (flag: string, rule: Rule): Rule =>
  (said) =>
    rule({ ...said, flags: (said.flags as Set<string>).add(flag) })

/** Each word's rule, by the first spelling in its row of `src/other-words/chai.ts`. */
export const CHAI_RULES: Record<string, Rule> = {
  ok: (said) => step(said, 'be.ok', 0, { admitsNothing: said.negated }),
  equal,
  'deep.equal': (said) => equal({ ...said, flags: new Set(['deep']) }),
  a: type,
  instanceof: instanceOf,
  include: withFlag('include', include),
  string: (said) => step(said, 'contain($1)', 1, { guard: "be.a('string')" }),
  members,
  oneOf,
  keys,
  length: withFlag('length', (said) => step(said, 'strictly.have.length($1)', 1)),
  property,
  'own.property': withFlag('own', property),
  throw: raise,
  satisfy,
  containSubset,
}
