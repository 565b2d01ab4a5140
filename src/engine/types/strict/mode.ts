// Strict types are off unless `expect-grappa/strict-types` is loaded. They refuse an argument that the ordinary types
// refuse, and one with a slip: a literal, key or path that the subject's type rules out.

declare global {
  /** `expect-grappa/strict-types` adds the member `strict`. The interface is global, so that every copy of the types sees it. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- that entry fills it
  interface ExpectGrappaTypeOptions {}
}

/** The compiler resolves a condition on this type where it is declared, so the branch that is not taken costs nothing. */
export type IsStrict = 'strict' extends keyof ExpectGrappaTypeOptions ? true : false

/**
 * The chain's flags that modifiers set, under strict types alone. With 'inexact', a text or number may differ from the subject's.
 * With 'partial', fields may be left out. With 'extra arguments', so may a call's last arguments.
 */
export type ModifierFlag<Name extends 'inexact' | 'partial' | 'extra arguments'> = IsStrict extends true ? Name : never

type LiteralContext =
  '' | 0 | readonly [LiteralContext?, ...LiteralContext[]] | { readonly [key: string]: LiteralContext }

/**
 * The bound of an argument's type parameter, which any value meets. TypeScript 5.0 does not see a `const` type parameter behind a
 * condition, and keeps the argument's literals only if the bound has literals too.
 */
export type AnyValue = IsStrict extends true ? LiteralContext | NonNullable<unknown> | null | undefined : unknown

/**
 * The type of a parameter whose argument is a `Given`. `Corrected` is `Given` with each slip replaced by what would be right.
 * If there is a slip, the parameter is `Corrected`, so that the compiler's error points at the slip. Otherwise it is `Usual`.
 * `Given` is inferred from the last branch, which is never taken.
 */
export type Checked<Usual, Given, Corrected> = [Given] extends [unknown]
  ? Outcomes<Usual, Corrected>[OutcomeFor<Given, Corrected>]
  : Given

interface Outcomes<out Usual, out Corrected> {
  right: Usual
  [slip: number]: Corrected
}

/** Where type parameters keep the compiler from deciding, it takes the branch that is not `any`. So generic code has no slips. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is an index, and never the type of a value
type OutcomeFor<Given, Corrected> = [Given] extends [Corrected] ? 'right' : any
