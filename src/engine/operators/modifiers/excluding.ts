// `excluding`: both sides are copied without the named paths, and then compared as usual.
import { describe, show, showAccess, showList } from '../../report/show.js'
import { nearSpellings } from '../../report/spelling.js'
import type { PathHint } from '../../types/paths.js'
import type { Subset } from '../../types/values.js'
import type { ComparedIn } from '../../types/strict/compared.js'
import type { CorrectedPath } from '../../types/strict/keys.js'
import type { Checked, IsStrict } from '../../types/strict/mode.js'
import type { Chain } from '../../types/words.generated.js'
import { isAsymmetric } from '../../values/asymmetric.js'
import { isObject } from '../../values/basics.js'
import { MAX_DEPTH, refuse, refuseDepth } from '../../values/misuse.js'
import { PairMap } from '../../values/pair-map.js'
import { copyWith, mapReaderResult, OMITTED } from '../../values/snapshot.js'
import type { Verdict } from '../check.js'
import { withRules } from '../context.js'
import { whenKnown } from '../judge.js'
import type { Modifier } from '../modifier.js'
import type { Check, Operator } from '../operator.js'
import { parsePath } from '../parse-path.js'

/** A position in one excluded path: the index of the path, and how many of its keys the walk has matched. */
type Progress = readonly [path: number, step: number]

const MAX_FURTHER_READS = 10_000
const MAX_ROOTS_KEPT = 100
const MAX_KEYS_KEPT = 1000

function readPaths(paths: readonly unknown[]): string[] {
  if (paths.length === 0) refuse('`excluding` takes one or more paths')
  return paths.map((path) => {
    if (typeof path !== 'string') refuse(`a path to exclude is ${describe(path)}, not a string`)
    if (parsePath(path).every((key) => key === '*' || key === '**'))
      refuse(`the path ${show(path)} would exclude everything`)
    return path
  })
}

/** Copies values without the excluded paths, and tracks which of the paths have matched anything. */
class Excluder {
  /**
   * The first values that were compared, and the keys that were seen in them. Both serve to suggest a corrected path.
   */
  readonly roots: unknown[] = []
  readonly keys = new Set<string>()
  private readonly matched = new Set<number>()
  /** Reads of getters and other hidden state, which are put off until a comparison needs them. */
  private readonly unread: (() => unknown)[] = []
  private readonly paths: string[][]
  private readonly copies = new PairMap<unknown>()
  /** How many parts have been left out or replaced. If a walk leaves this unchanged, the original value is used. */
  private changes = 0

  constructor(paths: readonly string[]) {
    this.paths = paths.map((path) => parsePath(path).map(String))
  }

  readonly strip = (value: unknown): unknown => {
    if (this.roots.length < MAX_ROOTS_KEPT) this.roots.push(value)
    return this.without(
      value,
      this.paths.map((_, path): Progress => [path, 0]),
      0,
    )
  }

  /**
   * The index of a path that matches nothing, or -1. The deferred reads are run first, since the comparison may have
   * ended before it reached the excluded place.
   */
  findUnmatchedPath(): number {
    const isDone = (): boolean => this.matched.size === this.paths.length
    const most = this.unread.length + MAX_FURTHER_READS
    for (let at = 0; at < Math.min(this.unread.length, most) && !isDone(); at++) this.unread[at]!()
    return this.paths.findIndex((_, path) => !this.matched.has(path))
  }

  private advance(progress: readonly Progress[], key: string): Progress[] {
    const next = progress.flatMap(([path, step]): Progress[] => {
      const wanted = this.paths[path]![step]
      if (wanted !== '**') return wanted === '*' || wanted === key ? [[path, step + 1]] : []
      return step + 1 === this.paths[path]!.length
        ? [[path, step + 1]]
        : [[path, step], ...this.advance([[path, step + 1]], key)]
    })
    return [...new Map(next.map((one) => [String(one), one])).values()]
  }

  /** The positions in the paths after following `key`, or `undefined` if a path ends there and the part is excluded. */
  private step(progress: readonly Progress[], key: unknown): readonly Progress[] | undefined {
    if (typeof key === 'string' && this.keys.size < MAX_KEYS_KEPT) this.keys.add(key)
    const next = key === undefined ? progress : this.advance(progress, String(key))
    const ended = next.filter(([path, step]) => step === this.paths[path]!.length)
    for (const [path] of ended) this.matched.add(path)
    this.changes += ended.length
    return ended.length > 0 ? undefined : next
  }

  private without(value: unknown, progress: readonly Progress[], depth: number): unknown {
    if (progress.length === 0 || !isObject(value) || isAsymmetric(value)) return value
    if (depth > MAX_DEPTH) refuseDepth()
    const place = String(progress)
    const known = this.copies.get(value, place)
    if (known) {
      if (known !== value) this.changes++
      return known
    }
    const changesBefore = this.changes
    const copy = copyWith(value, {
      isPartial: true,
      begin: (blank) => void this.copies.set(value, place, blank),
      part: (part, key, role) => {
        if (role === 'key') return part
        const next = this.step(progress, key)
        return next ? this.without(part, next, depth + 1) : OMITTED
      },
      // A getter is run only when a comparison asks for its value, since getters can produce new objects without end.
      reader: ({ key, role }, read) => {
        const next = this.step(progress, role === 'getter' ? key : undefined)
        if (!next) return OMITTED
        if (next.length === 0) return read
        this.changes++
        const readWithout = (): unknown => mapReaderResult(read(), (result) => this.without(result, next, 0))
        this.unread.push(readWithout)
        return readWithout
      },
    })
    return this.copies.set(value, place, this.changes === changesBefore ? value : copy)
  }
}

/** Advice for a path that matched nothing. It suggests another path only if that one does match something. */
function adviceOn(unmatched: string, roots: readonly unknown[]): string {
  const tryOut = (path: string): Excluder => {
    const excluder = new Excluder([path])
    for (const root of roots) excluder.strip(root)
    return excluder
  }
  const last = String(parsePath(unmatched).at(-1))
  const anywhere = (name: string): string => `**${showAccess(name)}`
  const names = [last, ...nearSpellings(last, tryOut(anywhere(last)).keys)].filter((name) => !name.includes('*'))
  const inPlace = (name: string): string[] =>
    unmatched.endsWith(last) ? [unmatched.slice(0, -last.length) + name] : []
  const paths = names.flatMap((name) => [...inPlace(name), anywhere(name)])
  const found = paths.find((path) => tryOut(path).findUnmatchedPath() === -1)
  return found
    ? `Write excluding(${show(found)}).`
    : 'Neither side has a field of that name at any depth. Leave the path out.'
}

function withoutPaths(operator: Operator, paths: readonly string[]): Operator {
  const check: Check = (subject, args, context) => {
    const excluder = new Excluder(paths)
    const requireEveryPath = (verdict: Verdict): Verdict => {
      // A path that was found nowhere is probably misspelt, and would exclude nothing.
      const unmatched = paths[excluder.findUnmatchedPath()]
      if (unmatched === undefined) return verdict
      refuse(`the excluded path ${show(unmatched)} matches nothing on either side`, {
        fix: adviceOn(unmatched, excluder.roots),
      })
    }
    return whenKnown(operator.check(subject, args, withRules(context, { prepare: excluder.strip })), requireEveryPath)
  }
  return { ...operator, check }
}

type Excludable<S> = PathHint<S extends Iterable<infer Item> ? Item : S> | (string & {})

/** The expected value may lack the excluded fields, so the next word also accepts a subset of the subject's type. */
type UsualExcludingCall<S, B, F> = (
  first: Excludable<S>,
  ...more: Excludable<S>[]
) => Chain<S, B, F> & Chain<Subset<S>, B, F>

type StrictExcludingCall<S, B, F> = <const Paths extends readonly [string, ...string[]]>(
  ...paths: Checked<
    { [I in keyof Paths]: Excludable<S> },
    Paths,
    { [I in keyof Paths]: CorrectedPath<ComparedIn<S>, never, Paths[I]> }
  >
) => Chain<S, B, F | 'partial'>

export type ExcludingCall<S, B, F> = IsStrict extends true ? StrictExcludingCall<S, B, F> : UsualExcludingCall<S, B, F>

/**
 * Leaves these fields out of the comparison, in both values. In a path, `*` stands for any one key and `**` for any
 * depth. If a path is in neither value, the chain fails, since it is probably misspelt.
 *
 * A path starts at the values that the next word compares. So with `equal` it starts at the subject, with `contain` at
 * each item, and with `calledWith` at each argument.
 * @example
 * expect({ id: 7, lines: [{ at: 1, qty: 2 }] }).to.excluding('id', 'lines[*].at').equal({ id: 0, lines: [{ at: 0, qty: 2 }] })
 */
export const excluding: Modifier<string[]> = {
  word: 'excluding',
  says: (paths) => `excluding ${showList(paths, 30)}`,
  call: { takes: 'paths', read: readPaths },
  wrap: withoutPaths,
}
