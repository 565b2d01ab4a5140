// What a value is and holds. Equality, hashing, search, `change` and the reports all ask a value's kind, and go by its
// shape. The kinds themselves are in `kinds/`, and `kind-of.ts` finds the one that fits.
import type { Fields } from './basics.js'

/** How a kind holds its parts. The comment on each says what the kind's `content` gives. */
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
  /** The same, but a key may come more than once. */
  | 'multimap'
  /** Nothing: it holds its fields. */
  | 'record'
  /** Nothing: it is a DOM node. */
  | 'tree'
  /** Another value, which stands for it in every operator. */
  | 'wrapper'
  | 'unreadable'

/** The `content` of a collection that can be iterated as it is. */
export const itself = (value: unknown): unknown => value

export type Print = (value: unknown) => string

export interface Kind {
  readonly shape: Shape
  /**
   * What a value holds, in the form that its shape asks for. A list or a map with none is compared by its fields and
   * by iterating it.
   */
  content?(value: never): unknown
  /** Whether its own enumerable fields count, and its public faces if it hides state. */
  readonly hasFields?: boolean
  /** Fields that count although they are not enumerable. */
  readonly unlistedFields?: readonly string[]
  /** Whether two values can be equal although their classes differ. */
  readonly ignoresClass?: boolean
  /** Whether the order of a map's entries counts. */
  readonly isOrdered?: boolean
  /** Whether it never changes, so that `change` needs no copy of it. */
  readonly isFrozen?: boolean
  /** Why it is equal only to itself, if that is so. */
  readonly identityReason?: string
  /** For two values that count as equal, says which state that leaves out, if any. Strict mode refuses such a pass. */
  unseen?(a: never, b: never): string | undefined
  /**
   * Makes a real value with the given content, for `change` and `excluding`. Without it, they copy into a stand-in
   * that has only the prototype.
   */
  rebuild?(value: never, content: never): object
  /** Below zero if the first comes before the second. */
  compare?(a: never, b: never): number
  /** Whether two of its values share an order. By default, any two do. */
  canCompare?(a: never, b: never): boolean
  /** The spelling that it keeps a key in. */
  foldKey?(key: string): string
  /** The one value that a repeated key has when it is read. By default, the first. */
  joinValues?(values: unknown[]): unknown
  /** By default, the name of its class. */
  name?(value: never): string
  /** Its one-line form, made from its name and content. */
  print?(name: string, content: never, print: Print): string
  /** The text that follows its name, where only the value itself can give that. */
  show?(value: never): string
  /** What a report shows of a value whose content cannot be read. */
  summary?(value: never): Fields
  /** What every report adds about it, when a chain fails on it or on something that it led to. */
  readonly details?: (value: never, canWait: boolean) => unknown
  /** The value without its secrets, for a report. */
  readonly masked?: (value: never, args: readonly unknown[]) => unknown
  /** Whether `pretty-format` draws it over several lines. */
  readonly isMarkup?: boolean
}

/** A kind that is recognised by its class. */
export interface ClassKind extends Kind {
  /** It is asked once for each class, about an object that has the prototype and no fields. */
  test(value: Fields): boolean
  /** A field that `test` needs, if each instance has its own. `test` is then asked about every instance that has it. */
  readonly ownMark?: string
}

/** A DOM node, from whichever implementation. */
export interface TreeNode {
  readonly nodeType: number
  readonly nodeName: string
  readonly nodeValue: string | null
  readonly textContent: string | null
  readonly outerHTML?: string
  readonly attributes?: Iterable<{ readonly name: string; readonly value: string }>
  readonly childNodes: ArrayLike<TreeNode>
  isEqualNode(other: TreeNode): boolean
  cloneNode(deep: boolean): TreeNode
}
