// Writes a case as the name of its test. The package's own printer is under test, so it is not used for that.
import { inspect } from 'node:util'

const MAX_LENGTH = 70
const OPTIONS = { depth: 2, breakLength: Infinity, maxArrayLength: 5, maxStringLength: 30, showProxy: false }

const oneLine = (text) => text.replace(/\s+/g, ' ').replace(/\p{Cc}|\p{Cs}/gu, '?')
const clipped = (text) => (text.length > MAX_LENGTH ? `${[...text].slice(0, MAX_LENGTH).join('')}…` : text)

/** A function's source, without the prefixes that the runners' transforms put before imported names. */
const sourceOf = (fn) =>
  String(fn)
    .replace(/\(0, ?([\w.]+)\)/g, '$1')
    .replace(/\b(?:__vite_ssr_import_\d+__|import_\w+)\./g, '')

export function valueName(value) {
  try {
    const isSmallArrow = typeof value === 'function' && /^\(\) => (?!\{\n)/.test(sourceOf(value))
    return clipped(oneLine(isSmallArrow ? sourceOf(value) : inspect(value, OPTIONS).replace(/\n +at .*/g, '')))
  } catch {
    return 'a value that cannot be printed'
  }
}

export const argumentNames = (args) => clipped(args.slice(0, 10).map(valueName).join(', '))

/** `.have.key('a')` for `(it) => it.have.key('a')`. */
export const wordsOf = (step) => clipped(oneLine(sourceOf(step).replace(/^\(?(\w+)\)? =>\s*\1\b/, '')))

const OUTCOMES = { match: 'passes', mismatch: 'fails', misuse: 'is misuse' }

/** `expect([1]).to.be.empty fails`. `words` are those of the step itself. */
export function caseName({ subject, lead, hasLead, verdict, isDoubted, facts }, words) {
  const doubted = verdict === 'match' ? ', but not in strict mode' : ', and strict mode refuses its negation'
  const says = facts.length > 0 ? ` (the report says: ${clipped(oneLine(facts[0]))})` : ''
  return `expect(${valueName(subject)}).to${hasLead ? wordsOf(lead) : ''}${words} ${OUTCOMES[verdict]}${isDoubted ? doubted : ''}${says}`
}
