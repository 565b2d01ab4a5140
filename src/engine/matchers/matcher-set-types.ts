// The types for `fromMatchers`, and for declaring the words that it makes. `WordOf` mirrors `wordOfMatcher` in
// `base/word-forms.ts`.
import type { Operator } from '../operators/operator.js'
import type { FlatArguments } from '../types/chain.js'
import type { FunctionOf, ResultOf } from '../types/values.js'
import type { SharableWord, TakenWord } from '../types/words.generated.js'

export interface MatcherSetOptions {
  /**
   * Tests whether a value is a subject for these matchers. If it is given, they may share words with built-in
   * operators.
   */
  readonly subject?: ((value: unknown) => boolean) | undefined
}

/** What `fromMatchers` gives, and `use` takes. */
export interface MatcherSet extends ReadonlyArray<Operator> {
  /** The names of the matchers whose words are taken. */
  readonly leftOut: readonly string[]
}

type IsCapital<Text> = Text extends `${infer First}${string}` ? (First extends Lowercase<First> ? false : true) : false
type IsSmall<Text> = Text extends `${infer First}${string}` ? (First extends Uppercase<First> ? false : true) : false

type Without<Name, Start extends string, Otherwise> = Name extends `${Start}${infer Rest}`
  ? IsCapital<Rest> extends true
    ? Rest
    : Otherwise
  : Otherwise

/** Lowers the capitals at the start, except one that begins the next word: `URLPath` gives `urlPath`. */
type Lowered<Text, IsFirst = true> = Text extends `${infer First}${infer Rest}`
  ? [IsCapital<First>, IsFirst extends true ? false : IsSmall<Rest>] extends [true, false]
    ? `${Lowercase<First>}${Lowered<Rest, false> & string}`
    : Text
  : Text

type WordOf<Name> = Name extends 'toBeNaN'
  ? 'NaN'
  : Lowered<Without<Name, 'toHaveBeen', Without<Name, 'toHave', Without<Name, 'toBe', Without<Name, 'to', Name>>>>> &
      string

/**
 * A matcher's key in `Plugins`: its word, or its own name if it shares the word with us. A matcher whose word is taken
 * has no key.
 */
type KeyOf<Name, Subject> = string extends Name
  ? never
  : WordOf<Name> extends TakenWord
    ? never
    : WordOf<Name> extends SharableWord
      ? unknown extends Subject
        ? never
        : Name & string
      : WordOf<Name>

/**
 * Widens `never` in an argument's type to `unknown`. A generic matcher's type parameter is inferred as `unknown`, which
 * makes its `keyof E` a `never`.
 */
type Loosened<T> = [T] extends [never]
  ? unknown
  : T extends readonly unknown[]
    ? { [At in keyof T]: Loosened<T[At]> }
    : T extends (value: unknown) => infer Result
      ? FunctionOf<unknown, Result>
      : T

/**
 * The arguments of a matcher's word. A function that returns `{ pass }` is the matcher itself, so its first parameter
 * is the subject, and is dropped.
 */
type Signature<Args, Result> = unknown extends Result
  ? { args: Loosened<Args> }
  : {
      args: Loosened<
        Awaited<Result> extends { pass: unknown } ? (Args extends [unknown?, ...infer Rest] ? Rest : Args) : Args
      >
      async: Result extends PromiseLike<unknown> ? true : false
    }

/**
 * The entries of `Plugins` for a set that `fromMatchers` is given. `Matchers` is the set's own interface, or the type of
 * the set itself. `Subject` is what its `subject` accepts.
 * @example
 * declare module 'expect-grappa' {
 *   interface Plugins extends MatcherWords<TestingLibraryMatchers<unknown, void>, Element> {}
 * }
 */
export type MatcherWords<Matchers, Subject = unknown> = {
  [Name in keyof Matchers as KeyOf<Name, Subject>]-?: Signature<
    FlatArguments<Matchers[Name]>,
    ResultOf<Matchers[Name]>
  > & {
    subject: Subject
  } & (WordOf<Name> extends SharableWord ? { word: WordOf<Name> } : unknown)
}
