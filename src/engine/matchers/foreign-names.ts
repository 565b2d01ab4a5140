// `expect(x).toBeString()`: a flat name of another library, which the runner does not have.
import { lineAt } from '../call-sites/source-reader.js'
import { type Boundary, captureLine, captureSite, framesOf, locationOf } from '../call-sites/stack.js'
import { noWords } from '../grammar/phrase.js'
import { silence } from '../operators/user-functions.js'
import { sureAnswer } from '../suggestions/unknown-word.js'

export interface Reading {
  readonly subject: unknown
  /** `not`, `resolves` and `rejects`, as they came before the name. */
  readonly words: readonly string[]
  readonly name: string
  readonly boundary: Boundary
}

function fixFor({ words, name }: Reading): string | undefined {
  const phrase = words.reduce((said, word) => (word === 'not' ? said.say(word)! : said.aside(word)), noWords())
  return sureAnswer(phrase, name)?.fix
}

/** It begins as the runner's own error does, which a test may be waiting for. */
function withFix(error: Error, fix: string, { subject }: Reading, frames: string): Error {
  silence(subject)
  error.message += `\n\nHow to fix\n${fix.replace(/^/gm, '  ')}`
  error.stack = `${error.name}: ${error.message}\n${frames}`
  return error
}

/** For a runner that throws when such a name is read. */
export function explainForeignName(thrown: unknown, reading: Reading): unknown {
  const fix = typeof (thrown as Partial<Error> | undefined)?.message === 'string' ? fixFor(reading) : undefined
  return fix ? withFix(thrown as Error, fix, reading, framesOf(captureSite(reading.boundary))) : thrown
}

/** For a runner that gives `undefined`. A test may only be asking whether the name is there, so its line must show a call. */
export function standInForForeignName(reading: Reading): (() => never) | undefined {
  const fix = fixFor(reading)
  const source = fix ? lineAt(locationOf(captureLine(reading.boundary))) : ''
  const isCalled =
    new RegExp(`(\\.${reading.name}|\\])\\s*\\(`).test(source) && !/\b(typeof|if)\b|&&|\|\||\?/.test(source)
  if (!fix || !isCalled) return undefined
  const frames = framesOf(captureSite(reading.boundary))
  return () => {
    throw withFix(
      new TypeError(`${['expect(...)', ...reading.words, reading.name].join('.')} is not a function`),
      fix,
      reading,
      frames,
    )
  }
}
