// Adds advice when a test calls a name that is not there: another library's flat matcher, as in
// `expect(x).toBeString()`, or one of our words in the wrong place, as in `expect.include('a')`.
import { lineAt } from '../call-sites/source-reader.js'
import { type Boundary, captureLine, captureSite, framesOf, locationOf } from '../call-sites/stack.js'
import { noWords } from '../grammar/phrase.js'
import { entryOf } from '../grammar/vocabulary.js'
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
function withFix(error: Error, fix: string, subject: unknown, frames: string): Error {
  silence(subject)
  error.message += `\n\nHow to fix\n${fix.replace(/^/gm, '  ')}`
  error.stack = `${error.name}: ${error.message}\n${frames}`
  return error
}

/** Adds the advice to the error of a runner that throws when an unknown name is read, as Vitest does. */
export function explainForeignName(thrown: unknown, matcher: UnknownMatcher): unknown {
  const fix = typeof (thrown as Partial<Error> | undefined)?.message === 'string' ? fixFor(matcher) : undefined
  return fix ? withFix(thrown as Error, fix, matcher.subject, framesOf(captureSite(matcher.boundary))) : thrown
}

const CALL = '\\s*\\('
const CALL_OR_WORD = `(${CALL}|\\.\\w)`

/**
 * Whether the user's source line has the name and then the pattern `follower`, and so would throw on `undefined`. Any
 * other line may only be asking whether the name exists.
 */
function isUsedInSource(name: string, follower: string, boundary: Boundary): boolean {
  const source = lineAt(locationOf(captureLine(boundary)))
  // A bracket can stand for the name only in a line that does not spell the name out.
  const access = source.includes(`.${name}`) ? `\\.${name}` : '\\]'
  return new RegExp(access + follower).test(source) && !/\b(typeof|if)\b|&&|\|\||\?/.test(source)
}

/** For a runner that gives `undefined` for an unknown name, as Jest does: a function that throws with the advice. */
export function standInForForeignName(matcher: UnknownMatcher): (() => never) | undefined {
  const fix = fixFor(matcher)
  if (!fix || !isUsedInSource(matcher.name, CALL, matcher.boundary)) return undefined
  const frames = framesOf(captureSite(matcher.boundary))
  return () => {
    throw withFix(
      new TypeError(`${['expect(...)', ...matcher.words, matcher.name].join('.')} is not a function`),
      fix,
      matcher.subject,
      frames,
    )
  }
}

/** Throws with advice if a test goes on from a word of ours that `expect` or `the`, named by `start`, does not have. */
export function refuseStartingWord(start: string, word: string, boundary: Boundary): void {
  if (!entryOf(word) || !isUsedInSource(word, CALL_OR_WORD, boundary)) return
  const rest = word === 'should' || word === 'expect' ? '…' : `${word}…`
  const fix = `To check a value, write expect(x).to.${rest}\nFor a check to put inside an expected value, write should.${rest}`
  const error = new TypeError(`\`${word}\` cannot come straight after \`${start}\``)
  throw withFix(error, fix, undefined, framesOf(captureSite(boundary)))
}
