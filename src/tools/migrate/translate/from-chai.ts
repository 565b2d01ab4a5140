// Interprets a chai chain as chai does, and translates each of its assertions into one of our steps.
import type { Scope } from '@babel/traverse'
import type { Node } from '@babel/types'
import { CHAI, CHAI_AS_PROMISED, SINON_CHAI } from '../../../engine/other-words/chai.js'
import { type Row, wordsIn } from '../../../engine/other-words/row.js'
import { CHAI_RULES, measuring, type ChaiStep } from './chai-rules.js'
import { NotMigrated, throwNotMigrated, type SourceWord, type Word } from '../source/chain.js'
import { type InferredType, numberIn } from '../source/inferred-types.js'
import { arityOf, hasOnlyLiterals, type Replacement, replacementFrom } from './replacement.js'
import { lastName } from '../../common/syntax.js'

/** A run of words that ends with an asserting word, and the step that replaces the run. */
export interface Segment<W = SourceWord> {
  readonly words: readonly W[]
  readonly step: Replacement
}

export interface Translation<W = SourceWord> {
  readonly segments: readonly Segment<W>[]
  /** Set if the chain is about a promise's outcome: the word that leads to it. `fulfilled` needs no extra word. */
  readonly awaits: 'resolves' | 'rejects' | 'fulfilled' | undefined
}

const rowsByWord = (rows: readonly Row[]): Map<string, Row> =>
  new Map(
    rows.flatMap((row) =>
      row.theirs.flatMap((spelling) => (wordsIn(spelling).length === 1 ? [[wordsIn(spelling)[0]!, row] as const] : [])),
    ),
  )

const [CHAI_ROWS, SINON_ROWS, PROMISE_ROWS] = [CHAI, SINON_CHAI, CHAI_AS_PROMISED].map(rowsByWord) as [
  Map<string, Row>,
  Map<string, Row>,
  Map<string, Row>,
]

export const CHAI_FILLERS = [...wordsIn(CHAI[0]!.theirs[0]!).slice(0, -1), 'should', 'still', 'same']
const FLAGS = [
  'not',
  'deep',
  'nested',
  'own',
  'ordered',
  'any',
  'all',
  'itself',
  'always',
  'eventually',
  'resolves',
  'rejects',
]
/** When these words are not called, they assert nothing and only lead to another word, as in `include.members(…)`. */
const LEADS = ['a', 'include', 'length']
const ruleNameOf = (row: Row | undefined): string => (row ? wordsIn(row.theirs[0]!).join('.') : '')
const isMethod = (row: Row): boolean => row.theirs[0]!.endsWith(')')

export const asserts = (name: string): boolean =>
  name === 'ok' || [CHAI_ROWS, SINON_ROWS, PROMISE_ROWS].some((rows) => rows.has(name))

export const isChaiWord = (name: string): boolean =>
  CHAI_FILLERS.includes(name) || FLAGS.includes(name) || asserts(name)

/** Which library's spies the words of sinon-chai refer to. Vitest has the same words for its own mocks. */
export type Spies = 'sinon' | 'vitest' | 'other'

/**
 * Translates a word of sinon-chai. Where our comparison would differ from sinon's, the step calls the spy's own method.
 */
function spyStep(name: string, row: Row, { args, negated, flags }: ChaiStep, spies: Spies): Replacement {
  const rewrite = row.rewrite!
  const asksSpy = /spy\.\w+/.test(String(rewrite.negated))
  if (spies === 'other') throwNotMigrated('it may be a word of chai-spies')
  if (spies === 'vitest' && asksSpy) {
    if (negated || row.ours!.includes('satisfy') || !/^called(Once)?With$|^returned$/.test(name))
      throwNotMigrated(`Vitest's \`${name}\` has no exact form here`)
    return { template: row.ours!.replace(/^to\./, '').replace(/\(.*/, '($*)'), args, negated }
  }
  // On primitive literals, sinon's comparison agrees with ours.
  const comparesAlike = /^called(Once)?With$/.test(name) && args.every(hasOnlyLiterals)
  const step = replacementFrom(name, comparesAlike ? { step: rewrite.step } : rewrite, args, negated)
  // sinon compares two errors by identity.
  const mayBeError = (arg: Node): boolean => /err|exception/i.test(lastName('callee' in arg ? arg.callee : arg) ?? '')
  if (asksSpy && !flags.has('always') && args.some(mayBeError)) return { ...step, template: rewrite.negated as string }
  if (!asksSpy || !flags.has('always')) return step
  const template = (rewrite.negated as string).replace(/(?<=spy\.)\w/, (letter) => `always${letter.toUpperCase()}`)
  return { ...step, template }
}

/** Translates a word that has no rule of its own, by the `rewrite` in its row of the table. */
function tableStep(name: string, row: Row, said: ChaiStep): Replacement {
  const { args, negated, flags } = said
  if (!row.rewrite || (flags.has('itself') && row.rewrite.step.includes('implement')))
    throwNotMigrated(`\`${name}\` has no exact form here`)
  if (row.rewrite.step.includes('closeTo') && args[0] && Math.abs(numberIn(args[0], said.scope)) === Infinity)
    throwNotMigrated('in chai nothing is close to Infinity, while here Infinity is. Write `equal` for that')
  const arity = arityOf(row)
  if (args.length < arity || args.length > arity + 1) throwNotMigrated('it has more or fewer arguments than chai takes')
  const step = replacementFrom(name, row.rewrite, args.slice(0, arity), negated)
  const measures = flags.has('length') && /\b(above|below|least|most|within)\(/.test(step.template)
  const template = measures ? step.template.replace('be.', `${measuring(said)}have.length.`) : step.template
  return {
    ...step,
    template,
    message: args[arity],
    // An accessor that is not named here, such as `frozen`, refuses `null` and `undefined` under `not` too.
    passesOnNullish:
      /^(null|undefined)$/.test(name) || (negated && /^(true|false|exists?|NaN|callable|numeric|iterable)$/.test(name)),
  }
}

/** Translates a word of chai-as-promised into the outcome to wait for, and the step to apply to that outcome. */
function promiseStep(name: string, said: ChaiStep): [Translation['awaits'], Replacement] {
  const { args, negated } = said
  if (name === 'become') return ['resolves', CHAI_RULES['deep.equal']!(said)]
  if (name === 'rejectedWith')
    return negated
      ? throwNotMigrated('a negated `rejectedWith` has no exact form here')
      : ['rejects', CHAI_RULES.throw!(said)]
  if ((name === 'fulfilled') !== negated)
    return ['fulfilled', { template: 'be.fulfilled', args, negated: false, movesOn: 'that' }]
  return ['rejects', { template: 'throw()', args, negated: false, movesOn: 'error' }]
}

export interface ChaiContext {
  readonly scope: Scope
  readonly spies: Spies
  readonly subject: InferredType
  readonly subjectNode: Node | undefined
  /** Whether the chain must fail on `null` and `undefined`, because `x.should` would have thrown on them. */
  readonly mustExist?: boolean
  /** Whether the spy needs a type annotation: to TypeScript, a method that is spied on is still a plain method. */
  readonly needsSpyType?: boolean
}

export function fromChai<W extends Word>(
  words: readonly W[],
  { scope, spies, subject, subjectNode, mustExist, needsSpyType }: ChaiContext,
): Translation<W> {
  const flags = new Set<string>()
  const segments: Segment<W>[] = []
  let awaits: Translation['awaits']
  let start = 0
  let isThrown = false
  for (const [at, word] of words.entries()) {
    const { name, args: call } = word
    const row = CHAI_ROWS.get(name) ?? SINON_ROWS.get(name) ?? PROMISE_ROWS.get(name)
    const rule = name === 'ok' ? name : ruleNameOf(row)
    if (name === 'should' && segments.length > 0 && !awaits)
      throw new NotMigrated('a second `should` asserts on the chain, and not on the value', true)
    // A word that asserts nothing is recorded as a flag. `any` and `all` cancel each other.
    if (!call && (CHAI_FILLERS.includes(name) || FLAGS.includes(name) || LEADS.includes(rule))) {
      flags.add(rule || name).delete({ any: 'all', all: 'any' }[name] ?? '')
      continue
    }
    // Any other word must be an assertion, and be called as chai expects.
    if (!row && name !== 'ok')
      throwNotMigrated(
        `\`${name}\` is no word of chai, sinon-chai or chai-as-promised${call && isChaiWord(name) ? ' that can be called' : ''}`,
      )
    const args = call ?? []
    if (row && isMethod(row) && !call)
      throw new NotMigrated(`\`${name}\` is never called, so this checks nothing`, true)
    if (!(row && isMethod(row)) && args.length > 0)
      throwNotMigrated(`\`${name}\` takes no arguments: a semicolon may be missing`)
    if (args.some(({ type }) => type === 'SpreadElement') && rule !== 'keys' && !SINON_ROWS.has(name))
      throwNotMigrated('its arguments are spread, so a message may be among them')
    const previous = segments.at(-1)?.step
    if (previous?.movesOn && previous.negated) throwNotMigrated('it goes on after a negated `property` or `throw`')

    const lead = ['eventually', 'resolves', 'rejects'].find((flag) => flags.has(flag))
    if (previous?.movesOn || (!previous && (lead || PROMISE_ROWS.has(name)))) {
      subject = subjectNode = undefined
      isThrown = previous ? previous.movesOn === 'error' : lead === 'rejects'
    }
    // Translate the assertion. With the words since the previous assertion, it makes one segment.
    const isAlone = !previous && at === words.length - 1 && !mustExist
    const said = { args, flags, negated: flags.has('not'), scope, subject, subjectNode, isThrown, isAlone }
    let step: Replacement
    if (PROMISE_ROWS.has(name)) {
      if (previous) throwNotMigrated('it has two assertions on one promise')
      ;[awaits, step] = promiseStep(name, said)
    } else {
      if (previous && Boolean(awaits) !== Boolean(lead))
        throwNotMigrated('it asserts both on a promise and on its outcome')
      if (lead) awaits ??= lead === 'rejects' ? lead : 'resolves'
      if (rule === 'throw' && flags.has('rejects') && said.negated)
        throwNotMigrated('a negated `throw` after `rejects` has no exact form here')
      step =
        CHAI_RULES[rule]?.(said) ??
        (SINON_ROWS.has(name) ? spyStep(name, row!, said, spies) : tableStep(name, row!, said))
    }
    // `x.should` throws on `null` and on `undefined`, so `x.should.not.be.null` says no more than that `x` exists.
    if (mustExist && !previous && !lead && said.negated && /^(null|undefined)$/.test(name))
      step = { template: 'exist', args: [], negated: false }
    if (needsSpyType)
      step = { ...step, template: step.template.replace('(spy) =>', "(spy: import('sinon').SinonSpy) =>") }
    segments.push({ words: words.slice(start, at + 1), step: { ...step, yields: step.template.includes('have.keys') } })
    subject = step.provenType ?? subject
    start = at + 1
  }
  if (start < words.length || segments.length === 0)
    throw new NotMigrated('the chain stops before it asserts, so its end checks nothing', true)
  return { segments, awaits }
}
