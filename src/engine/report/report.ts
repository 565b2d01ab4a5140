// The data of a failure report, before render.ts lays it out as text.
import type { Difference } from './diff-sides.js'

export const HEADLINE_WIDTH = 120

/** A range of positions in a text. The end is exclusive. */
export type Span = readonly [start: number, end: number]

/** The first line of a report, with a record of what it shows, so that the sections need not repeat that. */
export interface Headline {
  readonly text: string
  /** Where the actual value is in `text`. */
  readonly got?: Span | undefined
  /** Where the expected value is in `text`. */
  readonly wanted?: Span | undefined
  /** The values that the line shows in full, out of the subject and the outcome. */
  readonly whole: readonly unknown[]
  /** Whether the line shows the last step's arguments in full. */
  readonly hasArguments: boolean
}

/** The sections that a report leaves out or shortens when they would only repeat its first line. */
export interface Sections {
  readonly reasons: readonly string[]
  readonly expected?: string | undefined
  readonly got?: string | undefined
  readonly difference?: Difference | undefined
  readonly information?: readonly string[] | undefined
}

/** A failure report, with every section. */
export interface Report extends Sections {
  /** The first line, which must make sense without the sections. */
  readonly headline: string
  readonly message?: string | undefined
  readonly fix?: string | undefined
  /** @internal The parts of the sections that add a fact, and so are shown by default. If absent, all are shown. */
  readonly essentials?: Sections | undefined
  /** @internal Where the actual and expected values are in the first line, for colouring. */
  readonly spans?: Pick<Headline, 'got' | 'wanted'> | undefined
}
