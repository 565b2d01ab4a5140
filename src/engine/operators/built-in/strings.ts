import { lookUp, sayAnswer } from '../../other-words/answers.js'
import { show } from '../../report/show.js'
import { commonPrefixLength, showCharacter } from '../../report/string-hints.js'
import { explainSubstring, nearestPosition } from '../../report/substring-hints.js'
import { asItLooks, count } from '../../report/text.js'
import type { Next } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import { isError, isPlain, isRegExp } from '../../values/basics.js'
import { refuse } from '../../values/misuse.js'
import { normaliseText } from '../../values/rules.js'
import { accessor, matcher } from '../define.js'
import { emptyText, patternAsText } from '../doubts/searches.js'
import { MESSAGE_FIX } from '../judge.js'
import { MDN, refuseKind, requireCount, requireString, SUBJECT } from '../operands.js'

export const topic = 'Strings'

/** Searches with a copy of the pattern, since a global or sticky RegExp reads and changes its `lastIndex`. */
export function firstMatch(pattern: RegExp, text: string, moreFlags = ''): RegExpExecArray | null {
  return new RegExp(pattern.source, pattern.flags + moreFlags).exec(text)
}

function compile(pattern: unknown, flags: unknown): RegExp {
  if (isRegExp(pattern))
    return flags === undefined ? pattern : refuse('a RegExp has its own flags', { fix: MESSAGE_FIX })
  if (isPlain(pattern)) refuse('the pattern is an object', { fix: sayAnswer(lookUp('match({})')!) })
  if (typeof pattern !== 'string') refuseKind('the pattern', pattern, 'a RegExp or a string')
  try {
    return new RegExp(pattern, flags === undefined ? '' : requireString(flags, 'the second argument'))
  } catch (thrown) {
    if (!isError(thrown)) throw thrown
    refuse(`the pattern or its flags are not valid: ${thrown.message}`)
  }
}

export function explainNoMatch(pattern: RegExp, text: string, name = 'it'): string[] {
  const reasons = [`no part of ${name} matches ${show(pattern)}`]
  if (text.length > 10_000) return reasons
  if (!pattern.ignoreCase && firstMatch(pattern, text, 'i')) reasons.push('it would match but for letter case')
  else if (firstMatch(pattern, text.trim())) reasons.push('it would match but for leading or trailing whitespace')
  else if (firstMatch(pattern, asItLooks(text))) {
    const position = commonPrefixLength(text, asItLooks(text))
    reasons.push(
      `it would match but for invisible characters: position ${position} is ${showCharacter(text, position)}`,
    )
  }
  return reasons
}

export interface MatchCall<S, F> {
  (pattern: RegExp | string, flagsOrMessage?: string | Message, message?: Message): Next<S, F>
}

/**
 * The string matches the RegExp. If you pass a string, it is used as a pattern, and a second string gives the flags. To
 * look for plain text, use `contain`.
 * @subject Text
 * @example
 * expect('order 66').to.match(/\d+$/)
 */
export const match = matcher({
  words: ['match', 'matches'],
  unwrapsSubject: true,
  aliases: ['value', 'string', 'expression', 'token', 'to', 'regex', 'regexp', 'word', 'phrase'],
  flat: ['toMatchPattern', 'toMatchRegex'],
  says: (words, shown) => `${words} ${shown.join(' with the flags ')}`,
  arity: [1, 2],
  validate: ([source, flags]) => compile(source, flags),
  doubts: () => [(step) => emptyText({ ...step, args: step.args.slice(0, 1) }) ?? patternAsText(step)],
  takes: 'a string, with a RegExp, or with a pattern string and optional flags',
  information: (_, [pattern], negated) =>
    typeof pattern === 'string'
      ? 'A pattern string is read as a regular expression.'
      : negated
        ? 'The match may be anywhere in the string.'
        : undefined,
  reference: `${MDN}/Regular_expressions`,
  check(subject, [source, flags]) {
    const pattern = compile(source, flags)
    const text = requireString(subject, SUBJECT)
    const found = firstMatch(pattern, text)
    const explain = () => ({
      reasons: found ? [`${show(found[0])} matches, at position ${found.index}`] : explainNoMatch(pattern, text),
      obvious: [`no part of it matches ${show(pattern)}`],
      informs: typeof source === 'string' && text.includes(source) !== (found !== null),
      evidence: { value: text, near: found?.index ?? nearestPosition(text, pattern.source.replace(/\\./g, ' ')) },
      expected: `a string that matches ${show(pattern)}`,
      opposite: `a string with no match of ${show(pattern)}`,
    })
    return { pass: found !== null, explain }
  },
})

/**
 * A string of hexadecimal digits, which may begin with `#` or `0x`.
 * @subject Text
 * @example
 * expect('#00ff7f').to.be.hexadecimal
 */
export const hexadecimal = accessor({
  words: ['hexadecimal'],
  takes: 'a string',
  information: 'One or more of 0-9 and a-f in either case, after an optional # or 0x.',
  check(subject) {
    const text = requireString(subject, SUBJECT)
    const [valid, digits] = /^(?:#|0x)?([\da-f]*)/i.exec(text)!
    const pass = valid === text && digits !== ''
    const reason = (): string => {
      if (valid !== text) return `position ${valid.length} is ${showCharacter(text, valid.length)}`
      return pass ? 'all its digits are hexadecimal' : 'it has no digits'
    }
    const explain = () => ({
      reasons: [reason()],
      obvious: pass,
      expected: 'a string of hexadecimal digits',
      opposite: 'a string with something other than hexadecimal digits',
    })
    return { pass, explain }
  },
})

export interface OccurrencesCall<S, F> {
  (part: string, times: number, message?: Message): Next<S, F>
}

/**
 * `occurrences(part, n)` checks that the string has the part exactly n times. Overlapping matches are not counted.
 * @subject Text
 * @example
 * expect('a,b,c').to.have.occurrences(',', 2)
 */
export const occurrences = matcher({
  words: ['occurrences'],
  says: (words, [part], [, times]) =>
    `${words.replace(/occurrences$/, count(times as number, 'occurrence'))} of ${part!}`,
  unwrapsSubject: true,
  arity: 2,
  compares: true,
  validate: ([part, times]) => [requireString(part, 'the part'), requireCount(times, 'the count')],
  takes: 'a string, with a substring and a whole number',
  information: 'Occurrences are counted from the left, and do not overlap.',
  check(subject, args, { rules }) {
    const text = normaliseText(requireString(subject, SUBJECT), rules)
    const part =
      normaliseText(requireString(args[0], 'the part'), rules) || refuse('the part is empty, so it cannot be counted')
    const wanted = requireCount(args[1], 'the count')
    const positions: number[] = []
    for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + part.length)) positions.push(at)
    const explain = () => ({
      reasons:
        positions.length === 0
          ? ['it does not occur', ...explainSubstring(text, part)]
          : [`it occurs ${count(positions.length, 'time')}, at ${show(positions)}`],
      expected: `a string with ${count(wanted, 'occurrence')} of ${show(part)}`,
      opposite: `a string with more or fewer than ${count(wanted, 'occurrence')} of ${show(part)}`,
    })
    return { pass: positions.length === wanted, explain }
  },
})
