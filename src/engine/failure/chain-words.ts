// A chain's words, as they were written.
import { showList } from '../report/show.js'
import type { Step } from '../steps/position.js'

/** A word, with its arguments if it was called. */
export interface ChainWord {
  readonly word: string
  readonly args: readonly unknown[] | undefined
  /** The step that this word completed. The step's arguments do not include the custom message. */
  readonly step?: Step | undefined
}

/** The words as code: `should.have.key("tags")`. */
export function asCode(start: string, words: readonly ChainWord[]): string {
  const call = ({ args, step }: ChainWord): string => (args ? `(${showList(step?.args ?? args, 60)})` : '')
  return start + words.map((said) => `.${said.word}${call(said)}`).join('')
}
