// Finds the assertions in a file, and plans the edit for each. Nothing is edited until every assertion has been
// planned.
import type { NodePath } from '@babel/traverse'
import type { CallExpression, MemberExpression, Node, Program } from '@babel/types'
import { ASSERT_CHAINS } from '../translate/assert-words.js'
import { type FoundAssertion, tryPlan } from './assertion.js'
import { type SourceChain, chainAfter, firstWord, NotMigrated, throwNotMigrated } from '../source/chain.js'
import type { Edit } from '../source/editor.js'
import { typeOfSubject } from '../source/earlier-assertions.js'
import { planFail } from './fail-calls.js'
import type { Flow } from './flow.js'
import { CHAI_FILLERS, fromChai, isChaiWord, type Spies } from '../translate/from-chai.js'
import { fromExtended, isExtended } from '../translate/from-extended.js'
import { type FileHazards, refuseHazards } from './hazards.js'
import { helperAround, moveTogether, staysWith } from './helpers.js'
import { originOf, RETURNS } from '../source/origins.js'
import { planChain, planNotify } from './plan-chain.js'
import type { RunnerName } from '../source/project.js'
import { chainOfShould, planAssert, planCall } from './static-calls.js'
import { isOnChain, isOurParameter, ownerLacksShould, readsAsChain } from './should-chains.js'
import { lastName, memberName } from '../../common/syntax.js'

export interface FileContext {
  readonly text: string
  readonly isTypeScript: boolean
  readonly runner: RunnerName
  readonly globals: boolean
  /** The packages that the project depends on or imports. */
  readonly libraries: ReadonlySet<string>
  /** Finds a chain's fate: what the surrounding code does with its value. */
  readonly flow: Flow
  /** What the project does that makes an assertion unsafe to migrate, such as overwriting a chai word. */
  readonly hazards: FileHazards
}

export const RUNNERS_EXPECT = /^(vitest|@jest\/globals|expect-grappa\/(vitest|jest|jest-globals))\.expect$/

/** Whether the runner has an `expect` of its own, so that a global `expect` may be the runner's. */
export const hasRunnersExpect = (runner: RunnerName): boolean => runner !== 'mocha' && runner !== 'node-test'

const namesOf = ({ words }: SourceChain): string[] => words.map(({ name }) => name)

/** Extends an edit so that it also replaces `root`, the old `expect`, with ours. */
function onOurExpect(root: Node, edit: Edit): Edit {
  return (editor) => {
    editor.replace(root.start!, root.end!, editor.name('expect'))
    edit(editor)
  }
}

class AssertionFinder {
  readonly found: FoundAssertion[] = []

  constructor(private readonly given: FileContext) {}

  /**
   * Records a call if it starts an assertion: `expect(…)`, a helper that returns one, or a call such as `assert.ok(…)`.
   */
  call(path: NodePath<CallExpression>): void {
    const { callee } = path.node
    if (callee.type !== 'Identifier' && callee.type !== 'MemberExpression') return
    const { text, flow, globals, runner, libraries } = this.given
    const mode = ['soft', 'poll'].includes(memberName(callee)!) ? (callee as MemberExpression).object : undefined
    const root = mode ?? callee
    const origin = originOf(root, path.scope)
    const chain = chainAfter(path)
    this.passedOn(path)
    const isGlobal = origin === 'global.expect'
    const isRunners = RUNNERS_EXPECT.test(origin ?? '') || (isGlobal && hasRunnersExpect(runner))
    const word = firstWord(chain)
    // An `expect(…)` with no word after it counts as chai's if other code may continue it with chai's words.
    const isChaiLike = word === undefined ? isRunners && flow.ofValue(chain.path) === 'continued' : isChaiWord(word)
    const add = (library: FoundAssertion['library'], plan: () => Edit, helper?: FoundAssertion['helper']): void =>
      void this.found.push({ path, root, library, words: namesOf(chain), outcome: tryPlan(plan), helper })

    if (isRunners && isExtended(chain.words, libraries.has('jest-extended'))) {
      const place = { text, fate: flow.ofValue(chain.path) }
      add('jest-extended', () => onOurExpect(root, planChain(chain, fromExtended, place)))
    } else if (
      origin === 'chai.expect' ||
      (origin === 'vitest.expect' && isChaiLike) ||
      (isGlobal && globals && (isChaiLike || !isRunners))
    ) {
      const helper = chain.words.length === 0 ? helperAround(path) : undefined
      add('chai', () => this.planExpect(path, root, helper ? undefined : chain, isRunners), helper)
    } else if (origin?.startsWith(RETURNS)) {
      if (isChaiLike) this.helperCall(path, origin.slice(RETURNS.length), chain)
    } else if (isChaiLike && this.mayBeChai(path, origin, chain)) {
      const reason = isGlobal
        ? 'its `expect` is a global. If that is chai’s, add --globals'
        : path.scope.getBinding('expect')?.kind === 'param'
          ? 'its `expect` is a parameter, which may be anybody’s'
          : `\`${lastName(callee)}\` is not known to be chai’s \`expect\`. If it is, import it from chai, and run this again`
      add('unknown', () => throwNotMigrated(reason))
    } else this.staticCall(path, origin)
  }

  /** Records an `x.should…` chain, whose edit wraps `x` in `expect(…)`. */
  member(path: NodePath<MemberExpression>): void {
    if (memberName(path.node) !== 'should' || !this.isChaiShould(path)) return
    const chain = chainAfter(path.get('object'))
    if (!readsAsChain(chain, this.isStatement(chain.path))) return
    const { object } = path.node
    const plan = (): Edit => {
      if (isOnChain(object)) throwNotMigrated('it follows another assertion: a semicolon may be missing')
      const notify = planNotify(chain.words.slice(1), object)
      if (notify) return notify
      const write = this.planChai(path, object, chain, false, !typeOfSubject(object, path, this.given.text))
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
      words: namesOf(chain),
      outcome: tryPlan(plan),
    })
  }

  /** Records an `x?.should…` chain, which is never migrated. */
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
      outcome: new NotMigrated('after `?.`, it checks nothing when the value is missing'),
    })
  }

  /**
   * Records each place where chai's `expect` is passed to a function, since the assertions made there cannot be seen.
   */
  private passedOn(call: NodePath<CallExpression>): void {
    for (const path of call.get('arguments')) {
      if (originOf(path.node, path.scope) !== 'chai.expect') continue
      const outcome = new NotMigrated('chai’s `expect` is given to a function here, whose assertions stay on chai')
      this.found.push({ path, root: undefined, library: 'chai', words: [], outcome })
    }
  }

  private isStatement(path: NodePath): boolean {
    const isGivenOn = path.key === 'body' || !path.getStatementParent()!.isExpressionStatement()
    return !isGivenOn && this.given.flow.ofValue(path) === 'dropped'
  }

  /** Whether a call that cannot be traced to chai still looks enough like its `expect` to be reported. */
  private mayBeChai(path: NodePath<CallExpression>, origin: string | undefined, chain: SourceChain): boolean {
    const { runner, libraries } = this.given
    const { callee } = path.node
    if (origin?.startsWith('expect-grappa') || isOurParameter(callee, path)) return false
    // Under Jest, a chain on the global `expect` may already be ours, since our set-up adds chains to it.
    if (origin === 'global.expect') return !runner.startsWith('jest')
    if (callee.type === 'Identifier' && callee.name === 'expect') return true
    // In `property('a').to.equal(1)`, the call is a step of a chain, and not its start.
    if (isChaiWord(memberName(callee) ?? '')) return false
    const [, second] = chain.words
    return (
      libraries.has('chai') &&
      firstWord(chain) === 'to' &&
      !chain.words[0]!.call &&
      isChaiWord(second?.name ?? '') &&
      this.isStatement(chain.path)
    )
  }

  /** Plans a chain that starts with a call of a helper. `origin` is the origin of the chain that the helper returns. */
  private helperCall(path: NodePath<CallExpression>, origin: string, chain: SourceChain): void {
    const { callee } = path.node
    const isOurs =
      origin.startsWith('expect-grappa') ||
      (origin.startsWith('global') && !this.given.globals && this.given.runner.startsWith('jest'))
    if (isOurs) return
    const helper = callee.type === 'Identifier' ? path.scope.getBinding(callee.name) : undefined
    const outcome = helper
      ? tryPlan(() => this.planChai(path, undefined, chain, origin.startsWith('vitest'), false))
      : staysWith(lastName(callee)!)
    this.found.push({ path, root: undefined, library: 'chai', words: namesOf(chain), outcome, helper })
  }

  private isChaiShould(path: NodePath<MemberExpression>): boolean {
    const { libraries, text, globals } = this.given
    if (!(globals || libraries.has('chai')) || (libraries.has('should') && !/\bchai\b/.test(text))) return false
    return ownerLacksShould(path)
  }

  /** `chain` is undefined for the `expect(…)` inside a helper, whose callers supply the words. */
  private planExpect(
    path: NodePath<CallExpression>,
    root: Node,
    chain: SourceChain | undefined,
    isRunners: boolean,
  ): Edit {
    const [subject, message, ...more] = path.node.arguments
    if (!subject || more.length > 0 || path.node.arguments.some(({ type }) => type === 'SpreadElement'))
      throwNotMigrated('`expect` is not given one subject')
    const isPolled = memberName(path.node.callee) === 'poll'
    const write = chain && this.planChai(path, isPolled ? undefined : subject, chain, isRunners, false)
    return onOurExpect(root, (editor) => {
      if (message && !isPolled) editor.asMessage(message)
      write?.(editor)
    })
  }

  private planChai(
    path: NodePath,
    subject: Node | undefined,
    chain: SourceChain,
    isVitests: boolean,
    mustExist: boolean,
  ): Edit {
    const { libraries, text, flow } = this.given
    const { scope } = path
    refuseHazards(path, namesOf(chain), this.given.hazards, isVitests)
    const spies: Spies = libraries.has('sinon-chai')
      ? 'sinon'
      : libraries.has('chai-spies')
        ? 'other'
        : isVitests
          ? 'vitest'
          : 'sinon'
    const needsSpyType =
      this.given.isTypeScript && subject?.type === 'MemberExpression' && !/Call$/.test(lastName(subject) ?? '')
    const surroundings = {
      scope,
      spies,
      needsSpyType,
      mustExist,
      subject: subject && typeOfSubject(subject, path, text),
      subjectNode: subject,
    }
    return planChain(chain, (words) => fromChai(words, surroundings), {
      text,
      fate: flow.ofValue(chain.path),
      mustExist,
    })
  }

  /** Records a call of `assert(…)`, `assert.method(…)`, `should.method(…)` or `expect.fail(…)`. */
  private staticCall(path: NodePath<CallExpression>, origin = ''): void {
    const { globals, libraries, flow, text } = this.given
    const match = /^(chai|global)\.(?:(expect)\.(?=fail$)|(should)(?:\(\))?\.|(assert)(?:\.|$))([\w.]*)$/.exec(origin)
    if (!match) return
    const [, from, ...names] = match
    const [owner, method = 'ok'] = names.filter(Boolean) as [string, string?]
    const isUnknown = from === 'global' && !globals && owner !== 'should'
    if (from === 'global' && !globals && (!libraries.has('chai') || owner === 'expect')) return
    let root: Node = path.node.callee
    if (owner === 'expect' && root.type === 'MemberExpression') root = root.object
    const plan = (): Edit => {
      if (isUnknown) throwNotMigrated('its `assert` is a global. If that is chai’s, add --globals')
      if (method === 'fail') return planFail(path, owner, text)
      const words = [`${owner}.${method}`, ...(ASSERT_CHAINS.get(method) ?? method).split(/[.(]/)]
      refuseHazards(path, words, this.given.hazards)
      const place = { ...this.given, fate: flow.ofValue(path) }
      return owner === 'assert' ? planAssert(path, method, place) : planCall(path, chainOfShould(method), place)
    }
    this.found.push({ path, root, library: 'chai', words: [owner, ...method.split('.')], outcome: tryPlan(plan) })
  }
}

export function findAssertions(program: NodePath<Program>, given: FileContext): FoundAssertion[] {
  const finder = new AssertionFinder(given)
  program.traverse({
    CallExpression: (path) => finder.call(path),
    MemberExpression: (path) => finder.member(path),
    OptionalMemberExpression: (path) => finder.optionalMember(path),
  })
  return moveTogether(finder.found)
}
