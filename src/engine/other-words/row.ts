// The rows of the table that translates other libraries' words into ours.

/**
 * How `migrate` rewrites another library's word, so that the new assertion is never weaker than the old one. In the
 * templates, `$1` and `$2` stand for the first two arguments, and `$*` for all of them.
 */
export interface Rewrite {
  readonly step: string
  /** Steps to put before `step`, if our word accepts more kinds of subject than the original. Negations omit them. */
  readonly precondition?: string
  /**
   * The template to use under a negation, where negating `step` would be too weak. `false` means that there is none.
   */
  readonly negated?: string | false
  /**
   * Requires primitive literals as arguments, always or under a negation, as the other library compares differently.
   */
  readonly literals?: 'negated' | 'always'
}

/** One assertion as another library writes it, and as we do. The tests run both on `passesOn` and `failsOn`. */
export interface Row {
  /** The other library's spellings, as they follow `expect(x).` or, in chai, `expect(x).to.` */
  readonly theirs: readonly string[]
  /** Our spelling, as it follows `expect(x).`. It is undefined if we have no counterpart. */
  readonly ours: string | undefined
  /** Code for a subject that passes. The tests define the names that it may use, such as `one` and `called`. */
  readonly passesOn: string
  /** Code for a subject that fails. */
  readonly failsOn: string
  readonly note?: string
  /** How our words differ in meaning from theirs. In this text, "ours" is this package's word. */
  readonly differs?: string
  readonly rewrite?: Rewrite
}

type Details = Pick<Row, 'note' | 'differs'> & Partial<Rewrite>

/** Makes a row. `theirs` lists the spellings with " | " between them. */
export function row(theirs: string, ours: string, passesOn: string, failsOn: string, details: Details = {}): Row {
  const { note, differs, ...rewrite } = details
  return {
    ...{ theirs: theirs.split(' | '), ours, passesOn, failsOn },
    ...(note && { note }),
    ...(differs && { differs }),
    ...(rewrite.step && { rewrite: rewrite as Rewrite }),
  }
}

/** Makes a row whose rewrite is `ours` itself, with the user's arguments in place of the example's. */
export function exact(theirs: string, ours: string, passesOn: string, failsOn: string, details: Details = {}): Row {
  const step = ours.replace(/^to\./, '')
  return row(theirs, ours, passesOn, failsOn, {
    step: theirs.endsWith('()') ? step : step.replace(/\(.*\)$/, '($*)'),
    ...details,
  })
}

export function noCounterpart(theirs: string, note: string): Row {
  return { theirs: theirs.split(' | '), ours: undefined, passesOn: '', failsOn: '', note }
}

/** The words in a spelling: `nested` and `property` in `nested.property('a.b')`. */
export const wordsIn = (spelling: string): string[] => spelling.replace(/\(.*?\)(?=\.|$)/g, '').split('.')
