import { findJsonFault } from '../../report/json-fault.js'
import { showCharacter } from '../../report/string-hints.js'
import type { Yields } from '../../types/chain.js'
import { accessor } from '../define.js'
import type { Facts } from '../facts.js'
import { requireString, SUBJECT } from '../operands.js'

export const topic = 'Strings'

const WORDING = { expected: 'a string of JSON', opposite: 'a string that is not JSON' }

function explainFault(text: string): Facts {
  const { position, wanted } = findJsonFault(text)!
  const lines = text.slice(0, position).split('\n')
  const found = position < text.length ? `is ${showCharacter(text, position)}` : 'is the end of the text'
  const reasons = [`line ${lines.length}, column ${lines.at(-1)!.length + 1} ${found}, where JSON needs ${wanted}`]
  return { ...WORDING, reasons, evidence: { value: text, near: position } }
}

export type JsonResult<S, F> = Yields<unknown, S, F>

/**
 * The string is JSON. Yields the parsed value.
 * @subject Text
 * @example
 * expect('{"id": 7}').to.be.json.that.has.subset({ id: 7 })
 */
export const json = accessor({
  words: ['json'],
  unwrapsSubject: true,
  takes: 'a string',
  check(subject) {
    const text = requireString(subject, SUBJECT)
    try {
      const yields = { value: JSON.parse(text) as unknown, path: () => '(json)' }
      return { pass: true, yields, explain: () => ({ ...WORDING, reasons: ['it parses as JSON'], obvious: true }) }
    } catch {
      return { pass: false, explain: () => explainFault(text) }
    }
  },
})
