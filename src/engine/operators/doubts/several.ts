// Doubts about a negation of several things: it passes as "not all of them", and would fail as "none of them".
// A doubt is a second reading of a step that passed, under which it would fail. Strict mode refuses such a pass.
import { show } from '../../report/show.js'
import { type Fields, ownKeys } from '../../values/basics.js'
import { isCollection } from '../../values/containers.js'
import { type Doubt, doubtBetween } from '../../values/doubt.js'
import type { DoubtFinder } from '../check.js'
import { haystackOf, isEntries } from '../search.js'

function notAllOrNone(there: unknown, things: readonly unknown[], none: string): Doubt {
  const doubt = doubtBetween(
    ['"not all of them"', 'only the argument that must be absent'],
    [`"none of them", as ${show(there)} is there`, none],
  )
  const mayBeMessage = things.length > 1 && typeof things.at(-1) === 'string' && there !== things.at(-1)
  return mayBeMessage
    ? { ...doubt, fix: `${doubt.fix}\nIf the last one is a custom message, write it as msg("…").` }
    : doubt
}

const singleEntries = (entries: Fields): Fields[] => ownKeys(entries).map((key) => ({ [key]: entries[key] }))

/**
 * `not.have.keys('a', 'b')` on `{ a: 1 }`: not all of them, or none of them? `none` is the advice for the second.
 * `firstThere` gives the position of the first thing that the subject has, where running the step for each thing would be slow.
 */
export function oneOfSeveral(none: string, firstThere?: (things: readonly unknown[]) => number): DoubtFinder {
  return ({ args, negated, holds }) => {
    if (!negated) return undefined
    const [first] = args
    const isList = args.length === 1 && (Array.isArray(first) || first instanceof Set)
    const things = isList
      ? [...(first as unknown[])]
      : args.length === 1 && isEntries(first)
        ? singleEntries(first)
        : args
    if (things.length < 2) return undefined
    const at = firstThere?.(things) ?? things.findIndex((thing) => holds(isList ? [[thing]] : [thing]))
    return at === -1 ? undefined : notAllOrNone(things[at], isList ? [] : things, none)
  }
}

/** `not.contain(1, 2)` on `[1]`: not all of them, or none of them? `none` is the advice for the second. */
export function oneOfSeveralSought(
  none: string,
  asEntries: boolean,
  listOf = (args: readonly unknown[]) => args,
): DoubtFinder {
  return ({ subject, args, negated, context }) => {
    if (!negated) return undefined
    const isKeyed = asEntries && !isCollection(subject) && typeof subject !== 'string'
    const things = listOf(args).flatMap((thing): unknown[] =>
      isKeyed && isEntries(thing) ? singleEntries(thing) : [thing],
    )
    if (things.length < 2) return undefined
    const haystack = haystackOf(subject, things, { asEntries }, context)
    const at = things.findIndex((thing) => haystack.has(thing))
    return at === -1 ? undefined : notAllOrNone(things[at], things, none)
  }
}
