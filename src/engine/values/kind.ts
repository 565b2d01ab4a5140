// A kind describes one family of values, such as Dates or Immutable lists: what they hold, and how to compare, copy and
// print them. Equality, hashing, search, `change` and the reports all work from a value's kind. The kinds are defined
// in `kinds/`, and `kind-of.ts` finds the one that fits a value.
import type { Fields } from './basics.js'

/** The structure of a kind's values. The comment on each shape says what the kind's `content` returns. */
export type Shape =
  /** A primitive, which is compared exactly. */
  | 'scalar'
  | 'text'
  /** A `Uint8Array`. */
  | 'bytes'
  /** The items. */
  | 'list'
  | 'set'
  /** The `[key, value]` entries. */
  | 'map'
  /** The `[key, value]` entries, in which a key may occur more than once. */
  | 'multimap'
  /** There is no `content`: a record consists of its fields. */
  | 'record'
  /** There is no `content`: a tree is a DOM node. */
  | 'tree'
  /** Another value, which operators use in place of the wrapper. */
  | 'wrapper'
  | 'unreadable'

/** The `content` function for a collection that can be iterated directly. */
export const itself = (value: unknown): unknown => value

export type Print = (value: unknown) => string

export interface Kind {
  readonly shape: Shape
  /**
   * Returns what a value holds, in the form that the shape requires. A list or a map kind without `content` is compared
   * by its fields and by iteration.
   */
  content?(value: never): unknown
  /** Whether comparisons include a value's own enumerable fields, and any hidden state that its getters expose. */
  readonly hasFields?: boolean
  /** Fields that are compared although they are not enumerable, such as an error's `message`. */
  readonly unlistedFields?: readonly string[]
  /** Whether two values can be equal although their classes differ. */
  readonly ignoresClass?: boolean
  /** Whether the order of a map's entries counts. */
  readonly isOrdered?: boolean
  /** Whether the values never change, so that `change` need not copy them. */
  readonly isImmutable?: boolean
  /** If set, a value is equal only to itself, and reports give this text as the reason. */
  readonly identityReason?: string
  /** For two values that count as equal, describes any state that was not compared. Strict mode refuses such a pass. */
  unseen?(a: never, b: never): string | undefined
  /**
   * Makes a real value with the given content, when `change` or `excluding` needs a copy. Without `rebuild`, the copy
   * is an ordinary object with the same prototype, and its content is kept in `copiedContents`.
   */
  rebuild?(value: never, content: never): object
  /** Orders two values. The result is negative if `a` comes before `b`. */
  compare?(a: never, b: never): number
  /** Whether `compare` can order these two values. By default, it can order any two of the kind. */
  canCompare?(a: never, b: never): boolean
  /** Normalises a map's key as the map does, for example to lower case. */
  foldKey?(key: string): string
  /** Combines the values of a repeated key into the one that `get` returns. By default, that is the first value. */
  joinValues?(values: unknown[]): unknown
  /** The value's name in reports. By default, it is the name of the value's class. */
  name?(value: never): string
  /** Prints a value on one line, from its name and its content. */
  print?(name: string, content: never, print: Print): string
  /**
   * The text that follows the name in reports. Unlike `print`, it gets the value itself, so it is not used on copies.
   */
  show?(value: never): string
  /** What a report shows of a value whose content cannot be read. */
  summary?(value: never): Fields
  /** Extra text for the report when a chain fails on this value, or on a value that was reached from it. */
  readonly details?: (value: never, canWait: boolean) => unknown
  /** The value without its secrets, for a report. */
  readonly masked?: (value: never, args: readonly unknown[]) => unknown
  /** Whether the values are markup (DOM nodes or React elements), which `pretty-format` draws over several lines. */
  readonly isMarkup?: boolean
}

/** A kind that is recognised by its class. */
export interface ClassKind extends Kind {
  /** Recognises the class. It is called once per class, with an object that has the class's prototype and no fields. */
  test(value: Fields): boolean
  /** An own field of each instance that `test` depends on. `test` is then also called on every instance that has it. */
  readonly ownMark?: string
}

/** A DOM node from any implementation: a browser, jsdom or happy-dom. */
export interface TreeNode {
  readonly nodeType: number
  readonly nodeName: string
  readonly nodeValue: string | null
  readonly textContent: string | null
  readonly outerHTML?: string
  readonly attributes?: Iterable<{ readonly name: string; readonly value: string }>
  readonly childNodes: ArrayLike<TreeNode>
  isEqualNode(other: TreeNode): boolean
  contains?(other: TreeNode): boolean
  cloneNode(deep: boolean): TreeNode
}
