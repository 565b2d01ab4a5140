import { types } from 'node:util'
import { textOf } from '../record-file.js'
import type { ValueRule } from './rule.js'
import { classNameOf, fieldOf } from './values.js'

/** How V8 words the errors that no code throws on purpose. */
const ACCIDENT = /^Cannot (read|set|destructure) propert|^\S+ is not a (function|constructor)$/

/** Whether the error's first frame is at the word `new`. Code may word an error as V8 does. */
function isMadeByCode(error: Error): boolean {
  const [, file, line, column] = /^\s+at (?:.* \()?(?:file:\/\/)?(.+?):(\d+):(\d+)\)?$/m.exec(String(error.stack)) ?? []
  const text = file && textOf(decodeURI(file))?.split('\n')[Number(line) - 1]
  return /^(throw )?new /.test(text?.slice(Number(column) - 1) ?? '')
}

/** A bare `toThrow()` that was met by a slip, such as a misspelt method, and not by the error that the test is about. */
export const accidentalThrow: ValueRule = {
  name: 'accidental-throw',
  checks: /^(toThrow(Error)?|raise)$/,
  watch({ negated, args, thrown }) {
    const error = thrown?.value
    if (negated || args.length > 0 || !types.isNativeError(error)) return undefined
    const [name, message] = [classNameOf(error), String(fieldOf(error, 'message'))]
    const isAccident = name === 'ReferenceError' || (name === 'TypeError' && ACCIDENT.test(message))
    return isAccident && !isMadeByCode(error) ? `${name}: ${message}` : undefined
  },
  // The recorder cannot see which matcher follows Jest's `rejects`, so the source is asked too.
  judge: ({ seen }, { words, calls }) =>
    !words.includes('not') && calls.length === 1 && /throw|raise/i.test(words.at(-1)!) && calls[0]!.args.length === 0
      ? {
          saw: `The error that was thrown looks like an accident: ${seen}`,
          fix: 'Give the matcher the class or the message that you expect.',
        }
      : undefined,
}
