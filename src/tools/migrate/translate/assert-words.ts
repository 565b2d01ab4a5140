// Maps the methods of chai's `assert` that can be migrated to the chains that chai itself runs for them.
import type { Node } from '@babel/types'
import { throwNotMigrated } from '../source/chain.js'
import { unwrapped, isNullish, memberName } from '../../common/syntax.js'

/**
 * Each line has a method, its negation or `-`, and the chain. `|` separates synonyms. The number in parentheses is how
 * many arguments come between the subject and the optional message.
 */
const TABLE = `
  isOk|ok isNotOk|notOk be.ok
  strictEqual notStrictEqual equal(1)
  deepEqual|deepStrictEqual notDeepEqual deep.equal(1)
  isAbove - be.above(1)
  isAtLeast - be.at.least(1)
  isBelow - be.below(1)
  isAtMost - be.at.most(1)
  isTrue isNotTrue be.true
  isFalse isNotFalse be.false
  isNull isNotNull be.null
  isNaN isNotNaN be.NaN
  isUndefined isDefined be.undefined
  exists notExists exist
  isFinite - be.finite
  isCallable|isFunction isNotCallable|isNotFunction be.callable
  isObject isNotObject be.an('object')
  isArray isNotArray be.an('array')
  isString isNotString be.a('string')
  isNumber isNotNumber be.a('number')
  isBoolean isNotBoolean be.a('boolean')
  isIterable - be.iterable
  typeOf notTypeOf be.a(1)
  instanceOf notInstanceOf be.an.instanceOf(1)
  include notInclude include(1)
  deepInclude notDeepInclude deep.include(1)
  match notMatch match(1)
  property notProperty have.property(1)
  propertyVal notPropertyVal have.property(2)
  deepPropertyVal notDeepPropertyVal have.deep.property(2)
  ownProperty notOwnProperty have.own.property(1)
  ownPropertyVal notOwnPropertyVal have.own.property(2)
  deepOwnPropertyVal notDeepOwnPropertyVal have.deep.own.property(2)
  nestedProperty notNestedProperty have.nested.property(1)
  nestedPropertyVal notNestedPropertyVal have.nested.property(2)
  deepNestedPropertyVal notDeepNestedPropertyVal have.deep.nested.property(2)
  lengthOf - have.lengthOf(1)
  hasAnyKeys doesNotHaveAnyKeys have.any.keys(1)
  hasAllKeys doesNotHaveAllKeys have.all.keys(1)
  containsAllKeys - contain.all.keys(1)
  throws|throw|Throw doesNotThrow throw(2)
  closeTo|approximately - be.closeTo(2)
  sameMembers notSameMembers have.members(1)
  sameDeepMembers notSameDeepMembers have.deep.members(1)
  sameOrderedMembers notSameOrderedMembers have.ordered.members(1)
  sameDeepOrderedMembers notSameDeepOrderedMembers have.deep.ordered.members(1)
  includeMembers notIncludeMembers include.members(1)
  includeDeepMembers notIncludeDeepMembers include.deep.members(1)
  oneOf - be.oneOf(1)
  isExtensible|extensible isNotExtensible|notExtensible be.extensible
  isSealed|sealed isNotSealed|notSealed be.sealed
  isFrozen|frozen isNotFrozen|notFrozen be.frozen
  isEmpty|empty isNotEmpty|notEmpty be.empty
  containsSubset|containSubset - containSubset(1)`

export const ASSERT_CHAINS: ReadonlyMap<string, string> = new Map(
  TABLE.trim()
    .split('\n')
    .flatMap((line) => {
      const [methods, negations, chain] = line.trim().split(' ') as [string, string, string]
      const each = (names: string, words: string) => names.split('|').map((name) => [name, words] as const)
      return [...each(methods, chain), ...(negations === '-' ? [] : each(negations, `not.${chain}`))]
    }),
)

/** The `assert` methods that chai's types declare as narrowing their subject. */
export const NARROWING =
  /^(ok|notOk|(not)?[eE]xists|(not)?[iI]nstanceOf|isDefined|isUndefined|is(Not)?(Ok|True|False|Null))$/

/** Whether both values plainly have the same type, in which case `==` behaves as `===`. */
function areOfOneType(actual: Node, expected: Node): boolean {
  if (expected.type === 'NumericLiteral') return memberName(actual) === 'length'
  return expected.type === 'StringLiteral' && actual.type === 'UnaryExpression' && actual.operator === 'typeof'
}

export function chainOfAssert(method: string, [actual, expected]: readonly Node[]): string {
  const known = ASSERT_CHAINS.get(method)
  if (known) return known
  if (method !== 'equal' && method !== 'notEqual') throwNotMigrated(`\`assert.${method}\` has no exact form here`)
  if (!expected || isNullish(expected) || !areOfOneType(unwrapped(actual!), unwrapped(expected))) {
    const strict = method === 'equal' ? 'strictEqual' : 'notStrictEqual'
    throwNotMigrated(
      `\`assert.${method}\` compares by ==, which no word here does. If you mean \`${strict}\`, write that, and it will move`,
    )
  }
  return method === 'equal' ? 'equal(1)' : 'not.equal(1)'
}
