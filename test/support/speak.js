import { isAccessor } from '../../src/engine/operators/operator.js'

/** Follows words such as "any.keys" down a chain. */
export const follow = (chain, words) => words.split('.').reduce((link, word) => link[word], chain)

export function speak(chain, operator, args, words = operator.words[0]) {
  const link = follow(chain, words)
  return isAccessor(operator) ? link : link(...args)
}

/** Written apart from the source's own rule, so that the two check each other. */
export const snake = (word) =>
  word === 'NaN' || word === 'NOT' ? word : word.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`)
