import type { SourceAnalysis } from './source-analysis.js'

/** A public way in which an object may show state that it hides: a getter, a form such as `toJSON`, or `equals`. */
export interface StateReader extends SourceAnalysis {
  readonly key: string | symbol
  readonly role: 'getter' | 'form' | 'equals'
  /** Its source, with that of every member that it leads to. */
  readonly source: string
  /** The state that it returns as it is, written as in its source. */
  readonly returns: string | undefined
  /** Whether it surely reads hidden state. If not, it hands the object to a function that may. */
  readonly surelyReadsHiddenState: boolean
  /** Whether it is a property of the object itself, and not of its class. */
  readonly isOwn: boolean
}

/** The faces through which an object is compared, once its visible parts agree. */
export interface StateReaders {
  /** Getters first, then forms, then `equals`. */
  readonly all: readonly StateReader[]
  /** Says which state none of them shows, if there is any. */
  readonly unseen: string | undefined
}

/** In the place of what a face gives. `why` follows the face's name in a sentence. */
export class Unread {
  constructor(
    readonly why: string,
    readonly thrown?: { readonly value: unknown },
  ) {}
}

export const ENDLESS = new Unread('leads to new objects, further than we follow')

/** What a copy has in the place of hidden state. */
export interface CopiedReaders {
  readonly original: object
  /** Whether parts were left out of it. */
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
