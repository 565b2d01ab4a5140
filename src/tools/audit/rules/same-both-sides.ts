import type { SourceRule } from './rule.js'

/** `expect(user.id).toBe(user.id)`. It is often meant: to show that a getter gives the same object twice, say. */
export const sameBothSides: SourceRule = {
  name: 'same-both-sides',
  isDoubtful: true,
  inspect({ runs, passedIn, subject, words, calls }) {
    const [{ word = '', args = [] } = {}] = calls
    const isComparison = /^(to(Be|(Strict)?Equal|MatchObject)|be|equals?|eql?)$/.test(word) && !words.includes('not')
    return runs > 0 && passedIn !== undefined && isComparison && subject && subject.text === args[0]?.text
      ? { saw: `It compares \`${subject.text}\` with itself.` }
      : undefined
  },
}
