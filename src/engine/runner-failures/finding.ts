import { nest } from '../report/text.js'

/** One fact about a failure of the runner's matcher. */
export interface Finding {
  readonly text: string
  /** A hint is a fact that the runner's text does not show. Any other finding is said only if that text is long. */
  readonly isHint: boolean
  /** Whether the finding says why one of our conditions failed. */
  readonly isOfCondition?: boolean
}

export const hint = (text: string): Finding => ({ text, isHint: true })
export const plain = (text: string): Finding => ({ text, isHint: false })

const MAX_NESTED = 3

/** Joins the first few findings about one item or call under a heading. The result is empty if there are none. */
export function under(heading: string, findings: Iterable<Finding>): Finding[] {
  const first: Finding[] = []
  for (const finding of findings) if (first.push(finding) > MAX_NESTED) break
  const lines = first.map(({ text }, at) => (at < MAX_NESTED ? text : '… and more differences'))
  return first.length === 0 ? [] : [{ text: nest(heading, lines), isHint: first.some(({ isHint }) => isHint) }]
}

export const asHints = (findings: readonly Finding[]): Finding[] => findings.map(({ text }) => hint(text))

export function* asPlain(findings: Iterable<Finding>): Iterable<Finding> {
  for (const { text } of findings) yield plain(text)
}
