// Finds code that continues a chain which began somewhere else, such as `helper(x).to.equal(1)`.
import type { NodePath } from '@babel/traverse'
import type { MemberExpression, Node, Program } from '@babel/types'
import { chainAfter } from '../source/chain.js'
import { asserts, isChaiWord } from '../translate/from-chai.js'
import { originOf } from '../source/origins.js'
import { unwrapped, lastName, memberName } from '../../common/syntax.js'

export interface Continuations {
  /** Whether any code clearly continues such a chain. */
  readonly exist: boolean
  /**
   * The names of the functions on whose result a chai word is read. The word may be an ordinary member, such as
   * `length`.
   */
  readonly callees: ReadonlySet<string | undefined>
}

export const MAY_CONTINUE = /\b(expect|should|assert|chai)|\.(to|and|that|which|with|not|is|has|have|be)\s*\./

const STARTER =
  /^(chai|vitest|global|@jest\/globals|expect-grappa[\w/-]*)\.(expect(\.soft|\.poll)?|should(\(\))?|the|assert)$/
/** Whether a chai word is also a common member of ordinary values, as `length` is. */
const isOrdinary = (name: string): boolean => name in [] || name in String.prototype || name === 'equals'

const wordOf = (node: Node): string | undefined => memberName(node.type === 'CallExpression' ? node.callee : node)

export function continuationsIn(programs: readonly NodePath<Program>[]): Continuations {
  const found = { exist: false, callees: new Set<string | undefined>() }
  function visit(path: NodePath<MemberExpression>): void {
    // Look only at the first chai word after an expression that is not itself the start of a chain.
    const stem = unwrapped(path.node.object)
    const name = memberName(path.node) ?? ''
    if (!isChaiWord(name) || name === 'should' || isChaiWord(wordOf(stem) ?? '')) return
    const isCall = stem.type === 'CallExpression'
    const origin = originOf(isCall ? stem.callee : stem, path.scope) ?? ''
    if (STARTER.test(origin) || /^expect-grappa/.test(origin)) return
    if (isCall) found.callees.add(lastName(stem))
    const { words, path: whole } = chainAfter(path.get('object'))
    if (!words.every((word) => isChaiWord(word.name)) || words.some((word) => word.name === 'should')) return
    if (!words.some((word) => asserts(word.name))) return
    // Rule out ordinary code, such as `range.to.length`, which only happens to use chai's words.
    const isStatement = whole.parent.type === 'ExpressionStatement'
    const hasLead = words.length > 1 && !words[0]!.call
    found.exist ||= hasLead ? isStatement || !isOrdinary(words[1]!.name) : isCall && isStatement && !isOrdinary(name)
  }
  for (const program of programs) program.traverse({ MemberExpression: visit })
  return found
}
