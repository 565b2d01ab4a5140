// Derives the types of plugins' chain words and flat matchers from the entries that plugins add to `Plugins`.
import type { Accessed, Later, Next, Yields } from './chain.js'
import type { Message } from './message.js'
import type { Offered } from './subjects.js'
import type { Chain } from './words.generated.js'

/**
 * The words that plugins add. Augment it with one entry a word: `'filler'`, or an object with any of `subject`,
 * `args` (left out for an accessor), `yields`, `aliases`, `flat` and `async`. An entry for a word that is shared has a
 * name of its own, and gives the word as `word`.
 * @example
 * declare module 'expect-grappa' {
 *   interface Plugins {
 *     happy: { subject: string }
 *     firstName: { subject: string; args: [name: string]; flat: 'toHaveFirstName' }
 *     kindly: 'filler'
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- plugins fill it
export interface Plugins {}

type EntryField<Entry, Name extends string, Otherwise> = Entry extends Record<Name, infer Value> ? Value : Otherwise

export type SnakeCase<Word> = Word extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${SnakeCase<Rest>}`
  : Word

type Arguments<Entry> = Entry extends { args: infer A extends unknown[] } ? A | [...A, Message] : [] | [Message]
type Flags<Entry, F> = Entry extends { async: true } ? Later<F> : F
type PluginResult<Entry, S, F> = Entry extends { yields: infer Y }
  ? Yields<Y, S, Flags<Entry, F>>
  : Next<S, Flags<Entry, F>>
type Aliases<Entry> = EntryField<Entry, 'aliases', never> & string

type PluginMethod<Entry, S, F> = ((...args: Arguments<Entry>) => PluginResult<Entry, S, F>) & {
  readonly [Alias in Aliases<Entry> | SnakeCase<Aliases<Entry>>]: PluginMethod<Entry, S, F>
}

type PluginWord<Entry, S, B, F> = Entry extends 'filler'
  ? Chain<S, B, F>
  : Entry extends { args: unknown[] }
    ? PluginMethod<Entry, S, F>
    : Accessed<PluginResult<Entry, S, F>, F>

/**
 * Whether an entry's word is offered on a subject of type `S`. An entry that shares its word with others is offered if
 * `S` includes the entry's subject type, or if `S` is unknown and the entry is not async.
 */
type IsFor<Entry, S> = Entry extends { word: string; subject: infer Kind }
  ? unknown extends S
    ? Entry extends { async: true }
      ? false
      : true
    : [Extract<S, Kind>] extends [never]
      ? false
      : true
  : unknown extends Offered<S, EntryField<Entry, 'subject', unknown>, true>
    ? false
    : true

type Spelt<Word> = (Word | SnakeCase<Word>) & string

/** The plugin words that are not shared. Each replaces the built-in word of the same name, unless that is reserved. */
export type Outranked = {
  [Name in keyof Plugins]: Plugins[Name] extends { word: string } ? never : Name
}[keyof Plugins]

export type PluginWords<S, B, F> = {
  readonly [
    Name in keyof Plugins as IsFor<Plugins[Name], S> extends false
      ? never
      : Spelt<EntryField<Plugins[Name], 'word', Name>>
  ]: PluginWord<Plugins[Name], S, B, F>
}

export type PluginMatchers<R> = {
  [Name in keyof Plugins as EntryField<Plugins[Name], 'flat', never> & string]: (...args: Arguments<Plugins[Name]>) => R
}
