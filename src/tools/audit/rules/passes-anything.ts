import type { ValueRule } from './rule.js'

/** The recorded calls of a mock of Jest or Vitest. */
const callsOf = (mock: unknown): unknown[] => (mock as { mock?: { calls?: unknown[] } } | undefined)?.mock?.calls ?? []

/** `toContain('')`, which any text passes, and `not.toHaveBeenCalledWith()`, which nearly any call passes. */
export const passesAnything: ValueRule = {
  name: 'passes-anything',
  checks:
    /^(to(Contain|Match|Include|StartWith|EndWith)|contain|match|startWith|endWith|to(HaveBeen|Be)CalledWith|calledWith)$/,
  watch({ name, negated, subject, args }) {
    if (/calledWith/i.test(name))
      return negated && args.length === 0 && callsOf(subject).length > 0 ? 'called' : undefined
    return !negated && typeof subject === 'string' && args.length === 1 && args[0] === '' ? 'empty' : undefined
  },
  judge: ({ seen, args: [text] }) =>
    seen === 'called'
      ? {
          saw: 'The mock was called. This rules out only a call with no arguments.',
          fix: 'To rule out any call, write `not.toHaveBeenCalled()`.',
        }
      : {
          saw: `${text && !text.isLiteral ? `\`${text.text}\` was the empty text, which` : 'The empty text'} is in every text.`,
          fix: "Give the text that you expect. For an empty text, write `toBe('')`.",
        },
}
