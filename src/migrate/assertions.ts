// Finds the assertions in a file, and decides what becomes of each. Nothing is edited until all of that is known.
import type { NodePath } from '@babel/traverse'
import type { CallExpression, File, MemberExpression, Node } from '@babel/types'
import { type Chain, chainAfter, fateOf, Left, leave } from './chain.js'
import { type Edit } from './editor.js'
import { CHAI_FILLERS, fromChai, isChaiWord, type Spies } from './from-chai.js'
import { fromExtended, isExtended } from './from-extended.js'
import { originOf } from './origins.js'
import { planChain } from './plan-chain.js'
import { planStatic } from './static-calls.js'
import { bare, memberName, traverse } from './syntax.js'

export interface Circumstances {
  readonly text: string
  readonly globals: boolean
  /** The packages that the project depends on or imports. */
  readonly libraries: ReadonlySet<string>
  /** Whether a global `expect` is that of a runner. */
  readonly hasRunnersExpect: boolean
}

export interface Assertion {
  readonly path: NodePath
  /** The `expect`, `chai.expect` or `should` that it begins with. */
  readonly root: Node | undefined
  readonly library: 'chai' | 'jest-extended' | 'unknown'
  readonly words: readonly string[]
  /** How to move it, or why it stays. There is neither for a chain of an unknown library. */
  readonly outcome: Edit | Left | undefined
}

export const RUNNERS_EXPECT = /^(vitest|@jest\/globals|expect-grappa\/(vitest|jest|jest-globals))\.expect$/

function attempt(plan: () => Edit): Assertion['outcome'] {
  try {
    return plan()
  } catch (thrown) {
    if (thrown instanceof Left) return thrown
    throw thrown
  }
}

function onOurExpect(root: Node, edit: Edit): Edit {
  return (editor) => {
    editor.replace(root.start!, root.end!, editor.name('expect'))
    edit(editor)
  }
}

class Finder {
  readonly found: Assertion[] = []
  private readonly catchesChaiErrors: boolean

  constructor(private readonly given: Circumstances) {
    this.catchesChaiErrors = /instanceof\s+(\w+\.)?AssertionError\b|[tT]hrows?\((\w+\.)?AssertionError\b/.test(
      given.text,
    )
  }

  call(path: NodePath<CallExpression>): void {
    const { callee } = path.node
    if (callee.type !== 'Identifier' && callee.type !== 'MemberExpression') return
    const mode = ['soft', 'poll'].includes(memberName(callee)!) ? (callee as MemberExpression).object : undefined
    const root = mode ?? callee
    const origin = originOf(root, path.scope)
    const chain = chainAfter(path)
    const isGlobal = origin === 'global.expect'
    const isRunners = RUNNERS_EXPECT.test(origin ?? '') || (isGlobal && this.given.hasRunnersExpect)
    const words = chain.words.map(({ name }) => name)
    const isChaiLike =
      words.some((name) => !['not', 'resolves', 'rejects'].includes(name)) &&
      isChaiWord(words.find((name) => !['not', 'resolves', 'rejects'].includes(name))!)
    const add = (library: Assertion['library'], outcome: Assertion['outcome']): void =>
      void this.found.push({ path, root, library, words, outcome })

    if (isRunners && isExtended(chain.words, this.given.libraries.has('jest-extended'))) {
      add(
        'jest-extended',
        attempt(() => onOurExpect(root, planChain(chain, fromExtended, this.given.text))),
      )
    } else if (
      origin === 'chai.expect' ||
      (origin === 'vitest.expect' && isChaiLike) ||
      (isGlobal && this.given.globals && (isChaiLike || !isRunners))
    ) {
      add(
        'chai',
        attempt(() => this.planExpect(path, root, chain, isRunners)),
      )
    } else if (
      isChaiLike &&
      callee.type === 'Identifier' &&
      callee.name === 'expect' &&
      !origin?.startsWith('expect-grappa')
    ) {
      add('unknown', undefined)
    } else this.staticCall(path, origin)
  }

  member(path: NodePath<MemberExpression>): void {
    if (memberName(path.node) !== 'should' || !this.isChaiShould(path)) return
    const chain = chainAfter(path.get('object'))
    const [, first] = chain.words
    const fate = fateOf(chain.path)
    // `query.should.length` and `query.should.includes(x)` are about an array.
    if (
      !first ||
      chain.words[0]!.call ||
      (isChaiWord(first.name) ? first.name in [] && fate !== 'dropped' : first.name in [] || fate !== 'dropped')
    )
      return
    if (first.call && CHAI_FILLERS.includes(first.name)) return
    const { object } = path.node
    const plan = (): Edit => {
      const write = this.planChai(path, object, chain, false, true)
      if (/\.should\./.test(this.given.text.slice(object.start!, object.end!)) && this.isOnChain(object))
        leave('it follows another assertion: a semicolon may be missing')
      return (editor) => {
        const name = (/[\w$]/.test(editor.text[object.start! - 1] ?? '') ? ' ' : '') + editor.name('expect')
        const hasBrackets = object.type === 'ParenthesizedExpression' && object.expression.type !== 'SequenceExpression'
        editor.code
          .prependRight(object.start!, hasBrackets ? name : `${name}(`)
          .appendLeft(object.end!, hasBrackets ? '' : ')')
        write(editor)
      }
    }
    this.found.push({
      path,
      root: undefined,
      library: 'chai',
      words: chain.words.map(({ name }) => name),
      outcome: attempt(plan),
    })
  }

  optionalMember(path: NodePath): void {
    const isChain =
      memberName(path.node) === 'should' &&
      path.key === 'object' &&
      CHAI_FILLERS.concat('not', 'equal', 'eql').includes(memberName(path.parent)!)
    if (!isChain || !this.isChaiShould(path as NodePath<MemberExpression>)) return
    this.found.push({
      path,
      root: undefined,
      library: 'chai',
      words: ['should'],
      outcome: new Left('after `?.`, it checks nothing when the value is missing'),
    })
  }

  private isOnChain(node: Node): boolean {
    if (node.type === 'CallExpression') return this.isOnChain(node.callee)
    return node.type === 'MemberExpression' && (memberName(node) === 'should' || this.isOnChain(node.object))
  }

  private isChaiShould({ node, scope }: NodePath<MemberExpression>): boolean {
    const { libraries, text, globals } = this.given
    if (!(globals || libraries.has('chai')) || (libraries.has('should') && !/\bchai\b/.test(text))) return false
    if (/^(expect-grappa|chai$|global\.expect\(\))/.test(originOf(node.object, scope) ?? '')) return false
    const owner = node.object.type === 'Identifier' ? scope.getBinding(node.object.name)?.path : undefined
    const value = owner?.node.type === 'VariableDeclarator' && owner.node.init ? bare(owner.node.init) : undefined
    if (value?.type === 'ObjectExpression')
      return !value.properties.some((one) => 'key' in one && (one.key as { name?: string }).name === 'should')
    // The argument of a `given` block.
    const block = owner?.listKey === 'params' ? owner.parentPath!.parent : undefined
    return block?.type !== 'CallExpression' || !originOf(block.callee, scope)?.startsWith('expect-grappa')
  }

  private planExpect(path: NodePath<CallExpression>, root: Node, chain: Chain, isRunners: boolean): Edit {
    const [subject, message, ...more] = path.node.arguments
    if (!subject || more.length > 0 || path.node.arguments.some(({ type }) => type === 'SpreadElement'))
      leave('`expect` is not given one subject')
    const write = this.planChai(path, subject, chain, isRunners, false)
    return onOurExpect(root, (editor) => {
      if (message && memberName(path.node.callee) !== 'poll') editor.asMessage(message)
      write(editor)
    })
  }

  private planChai(path: NodePath, subject: Node, chain: Chain, isVitests: boolean, mustExist: boolean): Edit {
    const { libraries, text } = this.given
    const isCaught = (outer: NodePath): boolean =>
      outer.key === 'block' ||
      (outer.isFunction() && outer.parent.type === 'CallExpression' && outer.parentPath.key === 'object')
    if (this.catchesChaiErrors && path.find(isCaught)) leave('the test may catch its error by chai’s own class')
    const spies: Spies = libraries.has('sinon-chai')
      ? 'sinon'
      : libraries.has('chai-spies')
        ? 'other'
        : isVitests
          ? 'vitest'
          : 'sinon'
    const isOneCall = /call/i.test(text.slice(subject.start!, subject.end!).replace(/callback/gi, ''))
    return planChain(chain, (words) => fromChai(words, path.scope, spies, isOneCall), text, mustExist)
  }

  private staticCall(path: NodePath<CallExpression>, origin: string | undefined): void {
    const isGlobalChai = this.given.globals || this.given.libraries.has('chai')
    const name = origin
      ?.replace(/^global\.should\./, isGlobalChai ? 'chai.should().' : '')
      .replace(/^global\.expect\./, this.given.globals ? 'chai.expect.' : '')
    const [, words] = /^chai\.(?:should\(\)\.([\w.]+)|expect\.fail)$/.exec(name ?? '') ?? [undefined, null]
    if (words === null) return
    let root: Node = path.node.callee
    for (let depth = (words ?? 'fail').split('.').length; depth > 0 && root.type === 'MemberExpression'; depth--)
      root = root.object
    const outcome = attempt(() => planStatic(path, words ?? 'fail', this.given.text))
    this.found.push({ path, root, library: 'chai', words: words === undefined ? [] : ['should'], outcome })
  }
}

export function findAssertions(file: File, given: Circumstances): { program: NodePath; assertions: Assertion[] } {
  const finder = new Finder(given)
  let program: NodePath | undefined
  traverse(file, {
    Program: (path) => void (program = path),
    CallExpression: (path) => finder.call(path),
    MemberExpression: (path) => finder.member(path),
    OptionalMemberExpression: (path) => finder.optionalMember(path),
  })
  return { program: program!, assertions: finder.found }
}
