// Adds advice when a test calls another library's flat matcher that the runner does not have, such as
// `expect(x).toBeString()`.
import { lineAt } from '../call-sites/source-reader.js'
import { type Boundary, captureLine, captureSite, framesOf, locationOf } from '../call-sites/stack.js'
import { noWords } from '../grammar/phrase.js'
import { silence } from '../operators/user-functions.js'
import { sureAnswer } from '../suggestions/unknown-word.js'

export interface UnknownMatcher {
  readonly subject: unknown
  /** The words before the name: any of `not`, `resolves` and `rejects`. */
  readonly words: readonly string[]
  readonly name: string
  /** The function of ours that the user's code called, at which the error's stack is cut. */
  readonly boundary: Boundary
}

function fixFor({ words, name }: UnknownMatcher): string | undefined {
  const phrase = words.reduce((said, word) => (word === 'not' ? said.say(word)! : said.aside(word)), noWords())
  return sureAnswer(phrase, name)?.fix
}

/**
 * Appends the advice to the error. The message still begins as the runner's own does, since a test may check for that
 * text.
 */
function withFix(error: Error, fix: string, { subject }: UnknownMatcher, frames: string): Error {
  silence(subject)
  error.message += `\n\nHow to fix\n${fix.replace(/^/gm, '  ')}`
  error.stack = `${error.name}: ${error.message}\n${frames}`
  return error
}

/** Adds the advice to the error of a runner that throws when an unknown name is read, as Vitest does. */
export function explainForeignName(thrown: unknown, matcher: UnknownMatcher): unknown {
  const fix = typeof (thrown as Partial<Error> | undefined)?.message === 'string' ? fixFor(matcher) : undefined
  return fix ? withFix(thrown as Error, fix, matcher, framesOf(captureSite(matcher.boundary))) : thrown
}

/**
 * For a runner that gives `undefined` for an unknown name, as Jest does: a function that throws with the advice. A test
 * may only be asking whether the name exists, so the function is given only if the source line shows a call.
 */
export function standInForForeignName(matcher: UnknownMatcher): (() => never) | undefined {
  const fix = fixFor(matcher)
  const source = fix ? lineAt(locationOf(captureLine(matcher.boundary))) : ''
  const isCalled =
    new RegExp(`(\\.${matcher.name}|\\])\\s*\\(`).test(source) && !/\b(typeof|if)\b|&&|\|\||\?/.test(source)
  if (!fix || !isCalled) return undefined
  const frames = framesOf(captureSite(matcher.boundary))
  return () => {
    throw withFix(
      new TypeError(`${['expect(...)', ...matcher.words, matcher.name].join('.')} is not a function`),
      fix,
      matcher,
      frames,
    )
  }
}
