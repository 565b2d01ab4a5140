// A modifier is a word that changes the next operator. It is applied once, when that step is complete, so no operator
// asks which modifiers came before it.
import { refuse } from '../values/misuse.js'
import { combineRules, EXACT, type Rules } from '../values/rules.js'
import type { Operator } from './operator.js'
import { refusing } from './overloads.js'

/** Each has one or more of `variant`, `wrap` and `rules`, which take effect in that order. */
export interface Modifier<Value = unknown> {
  readonly word: string
  /** For a modifier that is called. `takes` names its arguments, and `read` checks them and gives its value. */
  readonly call?: { readonly takes: string; read(args: readonly unknown[]): Value }
  /** How a report's first line puts it after the operator, if it does not read well before: "ignoring case". */
  says?(args: readonly unknown[]): string
  /** Fillers that may follow it, and then are its value: `deep` after `strictly`. */
  readonly fillers?: readonly string[]
  /** Before any other operator, it is misuse. By default, it is for every operator that compares values. */
  appliesTo?(operator: Operator): boolean
  contradicts?(other: Modifier): boolean
  /** Another operator, to run in the place of this one. */
  variant?(operator: Operator): Operator
  /** This operator, or its variant, with something done around its check or in place of it. */
  wrap?(operator: Operator, value: Value): Operator
  /** How the operator is to compare values. */
  rules?(value: Value): Rules
}

/** The modifiers of one step, each with its value. */
export type Modifiers = ReadonlyMap<Modifier, unknown>

export const NO_MODIFIERS: Modifiers = new Map()

export const among =
  (...operators: Operator[]) =>
  (operator: Operator): boolean =>
    operators.includes(operator)

export const takesModifier = (operator: Operator, modifier: Modifier): boolean =>
  modifier.appliesTo?.(operator) ?? operator.compares !== undefined

function refuseModifier(word: string, where: string): never {
  refuse(`\`${word}\` has no meaning ${where}`, { fix: `Leave out \`${word}\`.` })
}

/** `ignoringCase.property('Name')` compares no value, and must not be taken to ignore the case of the name. */
function onlyWhenComparing(operator: Operator, { word }: Modifier): Operator {
  const { compares } = operator
  if (typeof compares !== 'function') return operator
  const require = (args: readonly unknown[]): unknown =>
    compares(args) || refuseModifier(word, 'here, as no value is compared')
  return {
    ...operator,
    validate: (args) => (require(args), operator.validate?.(args)),
    check: (subject, args, context) => (require(args), operator.check(subject, args, context)),
  }
}

function faultIn(operator: Operator, modifiers: readonly Modifier[]): (() => never) | undefined {
  for (const modifier of modifiers) {
    const other = modifiers.find((one) => one !== modifier && modifier.contradicts?.(one))
    const fix = 'Leave out one of them.'
    if (other) return () => refuse(`\`${modifier.word}\` and \`${other.word}\` contradict each other`, { fix })
  }
  const { word } = modifiers.find((modifier) => !takesModifier(operator, modifier)) ?? {}
  if (word === undefined) return undefined
  return () => refuseModifier(word, 'for this operator')
}

/** The operator that a step with these modifiers runs. */
export function modify(original: Operator, modifiers: Modifiers): Operator {
  const fault = faultIn(original, [...modifiers.keys()])
  if (fault) return refusing(original, fault)
  let [operator, rules] = [original, EXACT]
  for (const modifier of modifiers.keys()) operator = modifier.variant?.(operator) ?? operator
  for (const [modifier, value] of modifiers) {
    operator = modifier.wrap?.(operator, value) ?? operator
    if (!modifier.appliesTo) operator = onlyWhenComparing(operator, modifier)
    if (modifier.rules) rules = combineRules(rules, modifier.rules(value))
  }
  return { ...operator, rules }
}
