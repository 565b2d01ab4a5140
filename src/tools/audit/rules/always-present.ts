import { types } from 'node:util'
import type { ValueRule, Verdict } from './rule.js'
import { isPromise } from './values.js'

/** jsdom's lists of nodes are proxies, so any proxy is asked for its prototype. Call this only where there is a DOM. */
function isEmptyNodeList(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  const name: unknown = (Object.getPrototypeOf(value) as { constructor?: object } | null)?.constructor
  return (
    typeof name === 'function' &&
    !types.isProxy(name) &&
    /^(NodeList|HTMLCollection)$/.test(name.name) &&
    (value as unknown[]).length === 0
  )
}

const VERDICTS: Record<string, Verdict> = {
  undefined: {
    saw: 'The value was undefined, which is not null.',
    fix: 'If a value must be there, write `expect(…).toEqual(expect.anything())` or `expect(…).to.exist`.',
  },
  null: {
    saw: 'The value was null, which counts as defined.',
    fix: 'If a value must be there, write `expect(…).toEqual(expect.anything())` or `expect(…).to.exist`.',
  },
  promise: { saw: 'The value was a promise, which is there whatever it gives.', fix: 'Await it.' },
  list: {
    saw: 'The value was an empty list of nodes, which is there whether or not anything was found.',
    fix: 'Assert on its length.',
  },
}

/** A check of presence on a value that stands for "nothing", and passes all the same. */
export const alwaysPresent: ValueRule = {
  name: 'always-present',
  checks: /^(toBe(Null|Undefined|Defined|Truthy|Nil)?|to(Strict)?Equal|null|undefined|defined|none|exist|ok|be|equal)$/,
  watch({ name, negated, subject, args }, { globals }) {
    const isComparison = /^(toBe|be)$|equal$/i.test(name)
    const asksForPresence = isComparison
      ? negated && (args[0] ?? null) === null
      : negated === /null|undefined|nil|none/i.test(name)
    if (!asksForPresence) return undefined
    if (subject === undefined || subject === null) return String(subject)
    return isPromise(subject) ? 'promise' : 'document' in globals && isEmptyNodeList(subject) ? 'list' : undefined
  },
  // An author who names the subject a promise knows that it is one.
  judge: ({ seen }, { subject }) =>
    seen === 'promise' && /promise[\w$]*$/i.test(subject?.text ?? '') ? undefined : VERDICTS[seen],
}
