import { explainPairing, hintAtKey } from '../../report/item-hints.js'
import { show, showAccess, showList, wideWidth } from '../../report/show.js'
import { firstFew } from '../../report/text.js'
import type { Next, Several, Yields } from '../../types/chain.js'
import type { Message } from '../../types/message.js'
import type { NameHint } from '../../types/paths.js'
import type { ValueAt } from '../../types/values.js'
import type { StrictAnyKeysCall, StrictKeysCall, StrictNamesCall } from '../../types/strict/calls.js'
import type { IsStrict } from '../../types/strict/mode.js'
import { isAsymmetric } from '../../values/asymmetric.js'
import { isIndex, isPlain, isPropertyKey, isReference, nativeKind } from '../../values/basics.js'
import { NONE } from '../../values/buckets.js'
import { isRecord, type Keyed, keyedView } from '../../values/containers.js'
import { Finder } from '../../values/finder.js'
import { kindOf } from '../../values/kind-of.js'
import { pairUp } from '../../values/pairing.js'
import { hasEnumerable } from '../../values/reflection.js'
import { Sequence } from '../../values/sequence.js'
import type { DoubtFinder, CheckContext, Judgement } from '../check.js'
import { matcher } from '../define.js'
import { inheritedField, listAsKey } from '../doubts/fields.js'
import { fieldElsewhere } from '../doubts/nested-paths.js'
import { oneOfSeveral } from '../doubts/several.js'
import { nameAsPattern } from '../doubts/wildcards.js'
import { isKeyList, MANY, refuseKind, refuseStrayPromise, requireList, sayAny, sayEach, SUBJECT } from '../operands.js'
import { showKeyAccess } from '../search.js'

export const topic = 'Objects'

const MISSING = Symbol('missing')
const MAX_COUNTED_SEARCHES = 20
const ABOUT_KEYS = {
  arity: MANY,
  unwrapsSubject: true,
  says: sayEach,
  aliases: ['present', 'equal', 'to'],
  takes: 'a record, a map or an array, with one or more keys',
  information: (subject: unknown) =>
    isRecord(subject) && !isPlain(subject) ? 'The keys of an instance are its own enumerable properties.' : undefined,
} as const

const onAnyKey = (): DoubtFinder[] => [inheritedField, listAsKey, fieldElsewhere, nameAsPattern]
const onSeveralKeys: DoubtFinder = (step) =>
  oneOfSeveral('`not.have.any.keys(…)`', (names) => new Keys(step.subject, names, step.context).firstFound())(step)

type KeyReader = Pick<Keyed, 'isMap' | 'has' | 'get' | 'keys' | 'fold'>

function positionsView(list: unknown[]): KeyReader {
  const keys = (): number[] => Object.keys(list).filter(isIndex).map(Number)
  return {
    isMap: false,
    has: (key) => typeof key === 'number' && hasEnumerable(list, key),
    get: (key) => list[key as number],
    keys,
    fold: (key) => key,
  }
}

/**
 * Looks up the wanted keys in a subject: by identity first, and then by equality for keys such as objects and matchers.
 */
class Keys {
  readonly keyed: KeyReader
  readonly wanted: readonly unknown[]
  private listed: unknown[] | undefined
  private finder: Finder | undefined

  constructor(
    private readonly subject: unknown,
    wanted: readonly unknown[],
    private readonly context: CheckContext,
  ) {
    const isList = Array.isArray(subject) || nativeKind(subject) === 'typedarray'
    this.keyed = isList
      ? positionsView(subject as unknown[])
      : (keyedView(subject, context.scope) ?? refuseKind(SUBJECT, subject, 'a record, a map or an array'))
    if (this.keyed.isMap) refuseStrayPromise(wanted, () => this.all)
    this.wanted = this.keyed.isMap ? wanted : wanted.map((key) => (isList ? asPosition(key) : asPropertyKey(key)))
  }

  get all(): unknown[] {
    return (this.listed ??= this.keyed.keys())
  }

  /** The subject's key that matches `key`, or `MISSING`. */
  find(key: unknown): unknown {
    if (this.keyed.has(key)) return key
    const canEqualAnother = isReference(key) || (this.keyed.isMap && this.context.scope.testers.length > 0)
    if (!canEqualAnother) return MISSING
    const position = (this.finder ??= new Finder(new Sequence(this.all), this.context.equality)).find(key)
    return position === NONE ? MISSING : this.all[position]
  }

  /** The position of the first wanted key that is there, or `NONE`. */
  firstFound(): number {
    return this.wanted.findIndex((key) => this.find(key) !== MISSING)
  }

  explainFound(key: unknown): string {
    return `${show(key)} is there, with the value ${show(this.keyed.get(key), wideWidth() >> 2)}`
  }

  explainMissing(): string[] {
    const missing: unknown[] = []
    for (const key of this.wanted) {
      if (this.find(key) === MISSING && missing.push(key) >= MAX_COUNTED_SEARCHES && this.finder) break
    }
    return firstFew(missing, (key) => `${show(key)} is missing${this.hint(key)}`, 'missing key')
  }

  private hint(key: unknown): string {
    const record = this.subject as object
    if (!this.keyed.isMap && isPropertyKey(key) && key in record) {
      return `; it is ${Object.hasOwn(record, key) ? 'not enumerable' : 'inherited'}, so only \`property\` finds it`
    }
    const isPath = typeof key === 'string' && /[.[]/.test(key) && this.keyed.has(key.split(/[.[]/)[0])
    return isPath ? '; a key is not a path, but `path` follows one' : hintAtKey(key, this.all)
  }
}

function asPosition(key: unknown): unknown {
  return Number.isInteger(key) || isAsymmetric(key) ? key : refuseKind('a key of an array', key, 'a whole number')
}

function asPropertyKey(key: unknown): unknown {
  if (typeof key === 'number') return String(key)
  return isPropertyKey(key) || isAsymmetric(key) ? key : refuseKind('a key of a record', key, 'a string or a symbol')
}

function keysIn(args: readonly unknown[], context: CheckContext): readonly unknown[] {
  return isKeyList(args) ? requireList(args[0], context) : args
}

export function hasKeys(
  subject: unknown,
  wanted: readonly unknown[],
  asList: boolean,
  context: CheckContext,
): Judgement {
  const keys = new Keys(subject, wanted, context)
  const found: unknown[] = []
  for (const key of keys.wanted) {
    const own = keys.find(key)
    if (own === MISSING) break
    found.push(own)
  }
  const pass = found.length === wanted.length
  const { keyed } = keys
  const explain = () => ({
    reasons: pass ? firstFew(found, (key) => keys.explainFound(key), 'key') : keys.explainMissing(),
    obvious: wanted.length === 1 && [`${show(keys.wanted[0])} is missing`],
    isComplete: pass,
    informs: false,
    expected: `a value with the ${wanted.length === 1 ? 'key' : 'keys'} ${showList(wanted)}`,
    opposite: `a value without ${wanted.length === 1 ? 'the key' : 'at least one of the keys'} ${showList(wanted)}`,
  })
  if (!pass) return { pass, explain }
  const yields = asList
    ? { value: found.map((key) => keyed.get(key)), path: () => `[${showList(found, 40)}]` }
    : { value: keyed.get(found[0]), path: () => pathTo(keyed, found[0], wanted[0]) }
  return { pass, explain, yields }
}

function pathTo(keyed: KeyReader, key: unknown, asWritten: unknown): string {
  return !keyed.isMap && typeof asWritten === 'number' ? showAccess(asWritten) : showKeyAccess(keyed, key)
}

interface UsualKeyCall<S, F> {
  <const K>(key: K | NameHint<S>, message?: Message): Yields<ValueAt<S, K>, S, F>
  (...keys: Several<unknown>): Yields<unknown[], S, F>
}
export type KeyCall<S, F> = IsStrict extends true ? StrictKeysCall<S, F> : UsualKeyCall<S, F>

/**
 * The object or Map has this key, or the array has this index. An inherited property does not count; use `property` for
 * that. Yields the key's value. With several keys, it yields a list of their values.
 * @subject Reference
 * @strictFlat
 * @example
 * expect({ tags: ['a'] }).to.have.key('tags').that.has.length.of(1)
 */
export const key = matcher({
  ...ABOUT_KEYS,
  words: ['key'],
  flat: ['toHaveKey'],
  doubts: () => [(step) => (step.args.length > 1 ? onSeveralKeys(step) : undefined), ...onAnyKey()],
  check: (subject, args, context) => hasKeys(subject, args, args.length > 1, context),
})

interface UsualKeysCall<S, F> {
  (keys: readonly unknown[] | ReadonlySet<unknown>, message?: Message): Yields<unknown[], S, F>
  <const K>(key: K | NameHint<S>, message?: Message): Yields<ValueAt<S, K>, S, F>
  (...keys: Several<unknown>): Yields<unknown[], S, F>
}
export type KeysCall<S, F> = IsStrict extends true ? StrictKeysCall<S, F> : UsualKeysCall<S, F>

/**
 * The subject has all of these keys, and may have others. You can pass the keys as one array or Set. Yields a list of
 * their values. If you pass a single key, not in an array, it yields that key's value.
 * @subject Reference
 * @strictFlat
 * @example
 * expect({ a: 1, b: 2, c: 3 }).to.have.keys('a', 'b').that.equal([1, 2])
 */
export const keys = matcher({
  ...ABOUT_KEYS,
  words: ['keys'],
  flat: ['toHaveKeys'],
  doubts: () => [onSeveralKeys, ...onAnyKey()],
  check: (subject, args, context) =>
    hasKeys(subject, keysIn(args, context), args.length > 1 || isKeyList(args), context),
})

interface UsualAnyKeysCall<S, F> {
  (...keys: Several<unknown>): Next<S, F>
}
export type AnyKeysCall<S, F> = IsStrict extends true ? StrictAnyKeysCall<S, F> : UsualAnyKeysCall<S, F>

/**
 * The subject has at least one of these keys. After `not`, it has none of them.
 * @subject Reference
 * @strictFlat
 * @example
 * expect({ id: 1 }).not.to.have.any.keys('password', 'token')
 */
export const anyKeys = matcher({
  ...ABOUT_KEYS,
  words: ['any.keys', 'any.key'],
  flat: ['toHaveAnyKeys'],
  says: sayAny,
  doubts: onAnyKey,
  check(subject, args, context) {
    const keys = new Keys(subject, keysIn(args, context), context)
    const position = keys.firstFound()
    const explain = () => ({
      reasons: position === NONE ? keys.explainMissing() : [keys.explainFound(keys.find(keys.wanted[position]))],
      obvious: keys.wanted.slice(0, 5).map((key) => `${show(key)} is missing`),
      isComplete: position !== NONE,
      informs: false,
      expected: `a value with at least one of the keys ${showList(keys.wanted)}`,
      opposite: `a value with none of the keys ${showList(keys.wanted)}`,
    })
    return { pass: position !== NONE, explain }
  },
})

export type OnlyKeysCall<S, F> = IsStrict extends true ? StrictNamesCall<S, F> : UsualAnyKeysCall<S, F>

/**
 * It has exactly these keys, in any order.
 * @subject Reference
 * @strictFlat
 * @example
 * expect({ a: 1, b: 2 }).to.have.only.keys('b', 'a')
 */
export const onlyKeys = matcher({
  ...ABOUT_KEYS,
  words: ['only.keys', 'only.key', 'just.keys', 'just.key'],
  flat: ['toHaveOnlyKeys'],
  doubts: () => [listAsKey],
  check(subject, args, context) {
    const keys = new Keys(subject, keysIn(args, context), context)
    // Repeated primitive keys count once. Repeated matchers are all kept, since each can match a different key.
    const { keyed } = keys
    const named = new Set(keys.wanted.filter((key) => !isReference(key)).map((key) => keyed.fold(key)))
    const wanted = [...named, ...keys.wanted.filter(isReference)]
    // Fields that are not enumerable, such as an error's message, may be listed by the user but need not be.
    const all = kindOf(subject).unlistedFields
      ? [...new Set([...keys.all, ...wanted.filter((key) => keyed.has(key))])]
      : keys.all
    // A map's `has` may be lenient, as that of `Headers` is about case, so two wanted keys could find the same entry.
    const isPlainlyThere = !keyed.isMap && wanted.every((key) => keyed.has(key))
    const pass =
      wanted.length === all.length && (isPlainlyThere || pairUp(all, wanted, context.equality, 0).missing.length === 0)
    const explain = () => ({
      reasons: pass
        ? ['no key is missing and none is extra']
        : explainPairing(all, wanted, pairUp(all, wanted, context.equality), context.equality, { noun: 'key' }),
      obvious: pass,
      expected: `a value with exactly the keys ${showList(wanted)}`,
      opposite: `a value with other keys than exactly ${showList(wanted)}`,
    })
    return { pass, explain }
  },
})
