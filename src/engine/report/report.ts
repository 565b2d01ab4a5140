// A failure as data.
import type { Difference } from './diff-sides.js'

export const HEADLINE_WIDTH = 120

/** A stretch of a text. */
export type Span = readonly [start: number, end: number]

/** The first line of a report, and what it has said already. */
export interface Headline {
  readonly text: string
  readonly got?: Span | undefined
  readonly wanted?: Span | undefined
  /** The subject and the outcome, each if it is there in full. */
  readonly whole: readonly unknown[]
  /** Whether the last step's arguments are there in full. */
  readonly hasArguments: boolean
}

/** The sections that may have nothing to add. */
export interface Sections {
  readonly reasons: readonly string[]
  readonly expected?: string | undefined
  readonly got?: string | undefined
  readonly difference?: Difference | undefined
  readonly information?: readonly string[] | undefined
}

/** A failure as data, with every section. */
export interface Report extends Sections {
  /** The first line, which stands alone. */
  readonly headline: string
  readonly message?: string | undefined
  readonly fix?: string | undefined
  /** @internal What of the sections adds a fact, and so is shown by default. Without it, all do. */
  readonly essentials?: Sections | undefined
  /** @internal Where the values stand in the first line, for colour. */
  readonly spans?: Pick<Headline, 'got' | 'wanted'> | undefined
}
