// A mask leaves a secret in place if the steps name it, so that they fail in the same way on the masked value. This file hides
// such a secret as the report is printed, unless the fault is in that very field.
import { VALUE_WIDTH } from '../report/leaves.js'
import { printingAs, show } from '../report/show.js'
import type { StepFailure } from '../steps/position.js'
import { isIndex, isObject } from '../values/basics.js'
import type { Explanation } from './explain.js'
import { maskedFocusOf } from './masking.js'

interface Secret {
  /** The name of the field that holds the secret. */
  readonly name: string
  readonly text: string
  readonly masked: string
}

const MAX_DEPTH = 30

/** The strings in which a value differs from its masked copy. */
function* secretsIn(value: unknown, masked: unknown, name = '', depth = 0): Iterable<Secret> {
  if (value === masked || depth > MAX_DEPTH) return
  if (typeof value === 'string' && typeof masked === 'string') {
    if (name !== '' && masked.includes('*')) yield { name, text: value, masked: masked.replace(/\*{4,}/g, '***') }
  } else if (isObject(value) && isObject(masked) && !ArrayBuffer.isView(value)) {
    for (const key of Object.keys(masked))
      yield* secretsIn(value[key], masked[key], isIndex(key) ? name : key, depth + 1)
  }
}

/** Whether a reason is about the secret's field, or about its text. A field that is only printed, as `token: "…"`, does not count. */
function isAtFault({ name, text }: Secret, reasons: string): boolean {
  const literal = (part: string): string => part.replace(/\W/g, '\\$&')
  return new RegExp(`(?<!\\w)${literal(name)}(?!\\w|"?:)|(?<!: ?|\\[|", )${literal(show(text, VALUE_WIDTH))}`).test(
    reasons,
  )
}

/** Runs `explain`, and runs it again with the secrets of the failure's subject hidden, if there are any. */
export function withSecretsHidden(failure: StepFailure, explain: () => Explanation): Explanation {
  const plain = explain()
  try {
    const { focus, mask } = maskedFocusOf(failure) ?? {}
    const reasons = plain.report.reasons.join('\n')
    const hidden = [...secretsIn(focus?.value, mask?.([]))].filter((secret) => !isAtFault(secret, reasons))
    return hidden.length === 0 ? plain : printingAs(new Map(hidden.map(({ text, masked }) => [text, masked])), explain)
  } catch {
    // A plugin's mask threw, as it will have for the masked run too.
    return plain
  }
}
