// The words of a chain that are neither operators nor modifiers.
import { spellings } from '../../base/word-forms.js'

const words = (text: string): string[] => text.trim().split(/\s+/)

/** Words that only make a chain read well. Some, such as `a` and `contain`, are also operators when they are called. */
export const FILLERS = words(`
  to be been is _is are has have do does that which thatIs whichIs with when should expect satisfy satisfies
  include includes contain contains a an at of also but deep`)

export const NEGATIONS = words(`
  not NOT _not notTo toNot notBe notHave haveNot notHas hasNot doNot doesNot dont isNot thatNot whichNot
  notSatisfy shouldNot`)

const NEGATED_WORDS = new Map([['equal', ['ne']]])

/** The words that mean an operator together with its negation: `ne` for `not.equal`. */
export const negatedWordsOf = (operator: { words: readonly string[] }): string[] =>
  NEGATED_WORDS.get(operator.words[0]!) ?? []

/** The words that lead from a runner's `expect(x)` into a chain. */
export const OPENERS = words('to toNot notTo should when')

/** The words on `expect` itself that start a condition. */
export const CONDITION_OPENERS = words(`
  to toNot notTo be is have has notBe isNot notHave haveNot notHas hasNot doNot doesNot dont`)

/** Words that steer the chain itself, and that no plugin may take. */
export const STRUCTURAL_WORDS = words('and subject resolves rejects')

export const withSpellings = (list: readonly string[]): string[] => list.flatMap(spellings)

export const PROBED: ReadonlySet<string> = new Set(
  words(`
    then catch finally toJSON toString toLocaleString valueOf constructor prototype name displayName inspect
    hasOwnProperty isPrototypeOf propertyIsEnumerable asymmetricMatch toAsymmetricMatcher getExpectedType
    sample nodeType nodeName tagName hasAttribute isEqualNode _isMockFunction isSinonProxy mock`),
)

/**
 * Whether printers, runners or `await` read this name from any value that they meet. Reading it from a chain is no
 * misspelling.
 */
export function isProbed(name: string): boolean {
  return PROBED.has(name) || /^(\$|@@|__)/.test(name)
}
