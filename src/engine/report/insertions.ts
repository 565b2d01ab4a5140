// Tells a piece that one of two texts has and the other lacks from a changed character. Each function takes what is left of the two
// texts once the part in which they agree is cut off.
import { characterStart } from './text.js'

export interface Insertion {
  readonly piece: string
  /** True if the actual text has the piece, and false if only the expected text has it. */
  readonly isExtra: boolean
}

const MAX_PIECE_LENGTH = 40
/** Where only a part of a text is compared, fewer characters than this could agree beyond the piece by chance. */
const MIN_AGREEMENT = 3

/** The piece that is all the difference between two whole texts, if there is one and both go on after it. */
export function onlyInsertion(actual: string, expected: string): Insertion | undefined {
  const isExtra = actual.length > expected.length
  const [longer, shorter] = isExtra ? [actual, expected] : [expected, actual]
  const length = longer.length - shorter.length
  const isInsertion = shorter !== '' && longer.endsWith(shorter) && characterStart(longer, length) === length
  return isInsertion ? { piece: longer.slice(0, length), isExtra } : undefined
}

/** The shortest piece after which two whole texts agree again for a while. The longer it is, the more must agree. */
export function firstInsertion(actual: string, expected: string): Insertion | undefined {
  for (let length = 1; length <= MAX_PIECE_LENGTH; length++) {
    const agreement = MIN_AGREEMENT + length - 1
    const resumes = (longer: string, shorter: string): boolean =>
      shorter.length >= agreement &&
      characterStart(longer, length) === length &&
      longer.startsWith(shorter.slice(0, agreement), length)
    if (resumes(actual, expected)) return { piece: actual.slice(0, length), isExtra: true }
    if (resumes(expected, actual)) return { piece: expected.slice(0, length), isExtra: false }
  }
  return undefined
}

/** The shortest piece at the start of the text or of the part, without which the text would start with the part. */
export function insertionAtStart(text: string, part: string): Insertion | undefined {
  for (let length = 1; length <= MAX_PIECE_LENGTH && part.length >= MIN_AGREEMENT; length++) {
    if (text.startsWith(part, length)) return { piece: text.slice(0, length), isExtra: true }
    if (part.length - length >= MIN_AGREEMENT && text.startsWith(part.slice(length)))
      return { piece: part.slice(0, length), isExtra: false }
  }
  return undefined
}

export function insertionAtEnd(text: string, part: string): Insertion | undefined {
  const reversed = (whole: string): string => whole.split('').reverse().join('')
  const found = insertionAtStart(reversed(text.slice(-part.length - MAX_PIECE_LENGTH)), reversed(part))
  return found && { ...found, piece: reversed(found.piece) }
}
