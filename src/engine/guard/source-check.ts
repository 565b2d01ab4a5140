// `expect(1).to.equal` and `expect(1).to.equal(row.id)`, where `row.id` throws, look the same at run time: a word was
// read and never called. The guard reads the user's source to tell them apart.
import { DOT, NAME, sourceFrom, SourceReader, sourceUpTo } from '../call-sites/source-reader.js'
import { locationOf, type Site } from '../call-sites/stack.js'
import type { ChainWord } from '../failure/chain-words.js'
import type { TestOutcome } from './watch.js'

/** What follows the last word of a chain in its source. */
export type Continuation = 'nothing' | 'arguments' | 'awaited arguments' | 'unknown'

/**
 * Steps over the chain's words in the source, and says what follows them. With `afterStarter`, the source begins at a
 * call such as `should(x)`, and not at a word.
 */
function follow(source: string, words: readonly ChainWord[], afterStarter: boolean): Continuation {
  const reader = new SourceReader(source)
  if (afterStarter) {
    reader.take(NAME)
    if (reader.call() === undefined) return 'unknown'
  }
  for (const [index, { word, args }] of words.entries()) {
    const isJoined = reader.take(DOT) !== undefined || (index === 0 && !afterStarter)
    if (!isJoined || reader.take(NAME) !== word) return 'unknown'
    // Any word but the last may have a call to step over, even an accessor, whose empty call is not recorded in
    // `words`.
    if (index < words.length - 1 || args) reader.call()
  }
  const args = reader.call()
  if (args === undefined) return 'nothing'
  return /\b(await|yield)\b/.test(args) ? 'awaited arguments' : 'arguments'
}

/** What follows the chain's last word in the source. `line` points at one of the words, or at the call before them. */
export function continuationInSource(line: Site | undefined, words: readonly ChainWord[]): Continuation {
  const source = sourceFrom(locationOf(line))
  if (source === undefined) return 'unknown'
  // A source map may point at the token before the word.
  const texts = [source, source.replace(/^[^.(\s]*/, '')]
  const fromEachWord = (text: string): Continuation[] =>
    words.map((_, first) => follow(text, words.slice(first), false))
  const continuations = [follow(source, words, true), ...texts.flatMap(fromEachWord)]
  return continuations.find((continuation) => continuation !== 'unknown') ?? 'unknown'
}

const TEST_TITLE = /\b(?:test|it)\b[.\w]*\(\s*(['"`])(.*?)\1/g

/** The title of the last test that the source declares before this line. */
export function testAround(line: Site | undefined): string | undefined {
  return [...sourceUpTo(locationOf(line)).matchAll(TEST_TITLE)].at(-1)?.[2]
}

export const ARGUMENT_FIX =
  'If it is called, an argument threw or had not finished, as can happen in a retry such as `waitFor`.\n' +
  'Then work the argument out on a line before the chain.'

/** Whether a word went uncalled because its arguments threw, or are still being awaited. */
export function isExcused(
  continuation: Continuation,
  { mayHaveThrown, mayBeFromAnotherTest, wasRetried }: TestOutcome,
): boolean {
  if (continuation === 'awaited arguments') return mayBeFromAnotherTest || wasRetried()
  return continuation === 'arguments' || (continuation === 'unknown' && mayHaveThrown)
}
