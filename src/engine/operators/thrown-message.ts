// Explains why the message of an error lacks the text, or has no match of the pattern, that `throw` was given.
import { evidenceOfLack, showEvidence } from '../report/evidence.js'
import { isShownWhole, show, showKind, wideWidth } from '../report/show.js'
import {
  commonPrefixLength,
  commonSuffixLength,
  isHardToTellApart,
  isHardToTellApartInPair,
} from '../report/string-hints.js'
import { explainSubstring, MAX_IN_FIRST_LINE } from '../report/substring-hints.js'
import { clip, firstFew, hasLines, withoutColour } from '../report/text.js'
import { isError, isObject } from '../values/basics.js'
import { explainNoMatch } from './built-in/strings.js'
import type { Facts } from './facts.js'

/** The first reason says only that the message does not fit. Any further ones are hints. */
export function explainMessage(message: string | undefined, text: string | RegExp): string[] {
  if (message === undefined) return ['that has no message']
  if (message === '') return ['the message does not fit', 'its message is empty']
  if (typeof text !== 'string') return explainNoMatch(text, message, 'the message')
  return [`the message lacks ${show(text)}`, ...explainSubstring(message, text)]
}

/** An error's class and fields may take this many characters. More would bury its message. */
const MAX_BESIDE_MESSAGE = 180

/** The reason that shows what was thrown. A long message of several lines keeps its lines. */
export function explainThrown(thrown: unknown, verb: string, message = ''): string {
  // A value type's own `show` may be there to mask what the message has.
  const hasOwnForm = isObject(thrown) && isShownWhole(thrown)
  if (hasOwnForm || !hasLines(message) || message.length < 100) {
    const whole = show(thrown, 300)
    const isBuried = !hasOwnForm && isError(thrown) && whole.length > message.length + MAX_BESIDE_MESSAGE
    return `${verb} ${isBuried ? `${showKind(thrown)} with the message ${show(message, 300)}` : whole}`
  }
  const lines = firstFew(withoutColour(message).split('\n'), (line) => clip(line, 200), 'line', 30)
  return [`${verb} ${showKind(thrown)}, with the message:`, ...lines].join('\n')
}

/** Whether the text is meant as the whole message: it is about as long, and begins or ends alike. */
const isWholeMessage = (message: string, text: string): boolean =>
  text.length > 0.7 * message.length &&
  Math.max(commonPrefixLength(message, text), commonSuffixLength(message, text)) >= 8

interface ThrowStep {
  /** Whether the text is the step's last argument, so that the first line can contrast it with the message. */
  readonly isLastArgument: boolean
  /** "it threw" or "it was rejected with". */
  readonly verb: string
  /** The step's text for `What we expected`. */
  readonly expected: string
}

/**
 * The facts for a thrown value that is too long for a report's first line, and whose only fault is its message. The message is
 * shown once, and the rest of the value is not.
 */
export function explainWrongMessage(
  thrown: unknown,
  message: string,
  text: string | RegExp,
  { isLastArgument, verb, expected }: ThrowStep,
): Facts {
  const [lack, ...hints] = explainMessage(message, text)
  const kind = showKind(thrown)
  if (typeof text === 'string' && isLastArgument && text.length > MAX_IN_FIRST_LINE && isWholeMessage(message, text)) {
    const reasons = [
      `${verb} ${kind}`,
      lack!,
      ...(isHardToTellApart(message, text) ? hints.filter((hint) => !hint.includes(' nearest')) : []),
    ]
    return { reasons, obvious: [lack!, `${verb} an Error`], difference: { actual: message, expected: text } }
  }
  if (hasLines(message)) {
    return {
      reasons: [lack!, ...hints],
      obvious: [lack!],
      evidence: (room) =>
        showEvidence(evidenceOfLack(message, text), room).replace('a string of', `${kind} with a message of`),
    }
  }
  const lead = `${verb} ${kind} with the message`
  const thrownReason = `${lead} ${show(message, wideWidth())}`
  const isMeantWhole = typeof text === 'string' && isWholeMessage(message, text)
  if (typeof text !== 'string' || (text.length <= MAX_IN_FIRST_LINE && !isMeantWhole))
    return { reasons: [thrownReason, lack!, ...hints], obvious: [lack!], got: kind, isComplete: true }
  // The text goes right below the message, where the reader sees unaided where the two part.
  const pair = `${thrownReason}\n${'which lacks'.padEnd(lead.length)} ${show(text, wideWidth())}`
  const needsHints = !isMeantWhole || isHardToTellApartInPair(message, text)
  return { reasons: [pair, ...(needsHints ? hints : [])], obvious: [expected], got: kind, isComplete: true }
}
