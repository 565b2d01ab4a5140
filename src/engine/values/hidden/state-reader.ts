// Hidden state is what an object keeps in private fields, a WeakMap, a closure or non-enumerable properties. It can be
// compared only through the public members that expose it, which are called state readers.
import type { Trace } from '../code/trace.js'

/**
 * A public member that may expose an object's hidden state. It is a getter, an `equals` method, or a form: a method
 * that converts the whole object (`toJSON`, `Symbol.toPrimitive`, `valueOf` or `toString`).
 */
export interface StateReader extends Trace {
  readonly key: string | symbol
  readonly role: 'getter' | 'form' | 'equals'
  /** If false, the member is not known to read hidden state, but may pass `this` to a function that does. */
  readonly surelyReadsState: boolean
  /** Whether the member is a property of the object itself, and not of its class. */
  readonly isOwn: boolean
}

/** The state readers through which an object is compared, once its visible parts agree. */
export interface StateReaders {
  /** Getters first, then forms, then `equals`. */
  readonly all: readonly StateReader[]
  /** Describes the hidden state that none of the readers is seen to read. `unseenStateOf` has the last word on it. */
  readonly unseen: string | undefined
}

/** The result of a state reader that threw or was not run. `why` continues a sentence after the reader's name. */
export class Unread {
  constructor(
    readonly why: string,
    readonly thrown?: { readonly value: unknown },
  ) {}
}

export const ENDLESS = new Unread('leads to new objects, further than we follow')

/** What a copy of an object (see snapshot.ts) has in place of the original's hidden state. */
export interface CopiedReaders {
  readonly original: object
  /** Whether parts may have been left out of the copy. */
  readonly isPartial: boolean
  readonly readers: StateReaders | undefined
  read(reader: StateReader): unknown
}

export const copiedReaders = new WeakMap<object, CopiedReaders>()

export const originalOf = (value: object): object => copiedReaders.get(value)?.original ?? value

export function nameOfReader({ key, role }: StateReader): string {
  const name = typeof key === 'symbol' ? `[${key.description}]` : key
  return role === 'getter' ? `the getter \`${name}\`` : `\`${name}()\``
}
