// A modifier is a word that changes the next operator, such as `ignoringCase`. Modifiers are applied once, when their
// step is complete, so an operator never has to ask which modifiers came before it.
import { refuse } from '../values/misuse.js'
import { combineRules, EXACT, type Rules } from '../values/rules.js'
import type { Operator } from './operator.js'
import { refusing } from './overloads.js'

/** A modifier has one or more of `variant`, `wrap` and `rules`, which take effect in that order. */
export interface Modifier<Value = unknown> {
  readonly word: string
  /**
   * For a modifier that takes arguments. `takes` names them, and `read` checks them and returns the modifier's value.
   */
  readonly call?: { readonly takes: string; read(args: readonly unknown[]): Value }
  /**
   * The text that follows the operator in a report's first line, for a word that reads badly before it: "ignoring
   * case".
   */
  says?(args: readonly unknown[]): string
  /** Fillers that may follow the modifier, and then become its value: `deep` after `strictly`. */
  readonly fillers?: readonly string[]
  /** Whether the modifier may precede an operator. By default it may precede every operator that compares values. */
  appliesTo?(operator: Operator): boolean
  contradicts?(other: Modifier): boolean
  /** Returns another operator to run in place of the given one. */
  variant?(operator: Operator): Operator
  /** Returns the operator, or its variant, with its `check` wrapped or replaced. */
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

/**
 * Makes the modifier misuse for arguments with which the operator compares no value. Otherwise a reader could take
 * `ignoringCase.property('Name')` to ignore the case of the name.
 */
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
