// An assertion as the rules see it: what its source says, and what the recorder saw of it.
import type { Sighting } from './records.js'

/** The subject of an assertion, or an argument of its matcher. */
export interface Operand {
  readonly text: string
  readonly isLiteral: boolean
  /** For a variable, the text of the expression that it was declared with. */
  readonly declaredAs: string | undefined
  /** Whether the source shows that it may be `undefined` on purpose. */
  readonly mayMeanUndefined: boolean
}

/** A call in the source that may declare a test. */
export interface DeclaredTest {
  /** What the title must match once the runner has filled it in. It is undefined if the source shows none of the title. */
  readonly title: RegExp | undefined
  /** The patterns for the titles of the `describe` blocks around the call, where the source shows them. */
  readonly suites: readonly RegExp[]
  /** Whether the call is made whenever its file is run: it is in no loop, branch or function but those of `describe`. */
  readonly isAlwaysDeclared: boolean
}

/** One way to reach an assertion: in the body of a test, or through a helper that the test calls. */
export interface Route {
  readonly test: DeclaredTest | undefined
  /** Whether the route leads through an `if`, a `catch` or the like, so that the author may expect it not to be taken. */
  readonly isConditional: boolean
}

/** What the source says about `expect(subject).not.toBe(value)`, or about a chain. */
export interface WrittenAssertion {
  readonly line: number
  /** The text of its first line, or all its text on one line if that is short. */
  readonly source: string
  readonly subject: Operand | undefined
  /** Every word after `expect(…)`. */
  readonly words: readonly string[]
  /** The words that are called, with their arguments up to any spread. */
  readonly calls: readonly { readonly word: string; readonly args: readonly Operand[] }[]
  /** Whether it is a statement of its own, whose value is neither awaited nor returned. */
  readonly isStatement: boolean
  readonly routes: readonly Route[]
  /** The name of the call that is not awaited, such as `waitFor`, in whose callback the assertion stands. */
  readonly inUnawaited: string | undefined
  readonly isInLoop: boolean
  /** Whether it would fail whenever it is reached, as `expect(true).toBe(false)` would. */
  readonly isMeantUnreachable: boolean
  /** The module that its `expect` comes from, or `global`. */
  readonly origin: string
  readonly isIgnored: boolean
}

export interface Assertion extends WrittenAssertion {
  readonly runs: number
  readonly failures: number
  readonly sightings: readonly Sighting[]
  /** If every test that could reach the assertion has passed, and was followed to its end: the title of one of them. */
  readonly passedIn: string | undefined
}

/** Whether the assertion ends in a matcher that is called, or is a chain, whose last word need not be called. */
export function hasMatcher({ words, calls }: WrittenAssertion): boolean {
  const rest = words.filter((word) => !/^(not|resolves|rejects)$/.test(word))
  return calls.length > 0 || rest.some((word) => !/^to[A-Z]/.test(word))
}
