/** How `migrate` writes a word, so that it is never weaker. `$1` and `$2` stand for the arguments. */
export interface Rewrite {
  readonly step: string
  /** Steps that go before it, where ours takes more kinds of subject than theirs. A negation needs none. */
  readonly guard?: string
  /** For a negation, if `step` holds for fewer values than their word. `false` if there is no such form. */
  readonly negated?: string | false
  /** Their comparison is not ours, so the arguments must be primitive literals: for a negation, or always. */
  readonly literals?: 'negated' | 'always'
}

/** One way to say something in another library, and ours. The tests run both on the two subjects. */
export interface Row {
  /** Their spellings, as they follow `expect(x).` or, in chai, `expect(x).to.` */
  readonly theirs: readonly string[]
  /** What follows `expect(x).` here. */
  readonly ours: string | undefined
  readonly passesOn: string
  readonly failsOn: string
  readonly note?: string
  /** The same word has another meaning here. */
  readonly differs?: string
  readonly rewrite?: Rewrite
}

type Details = Pick<Row, 'note' | 'differs'> & Partial<Rewrite>

export function row(theirs: string, ours: string, passesOn: string, failsOn: string, details: Details = {}): Row {
  const { note, differs, ...rewrite } = details
  return {
    ...{ theirs: theirs.split(' | '), ours, passesOn, failsOn },
    ...(note && { note }),
    ...(differs && { differs }),
    ...(rewrite.step && { rewrite: rewrite as Rewrite }),
  }
}

/** A row that `migrate` writes just as it stands, with the caller's arguments in the place of the example's. */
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

/** The words in one of their spellings: `nested` and `property` in `nested.property('a.b')`. */
export const wordsIn = (spelling: string): string[] => spelling.replace(/\(.*?\)(?=\.|$)/g, '').split('.')
