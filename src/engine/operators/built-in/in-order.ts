import { show, showList, wideWidth } from '../../report/show.js'
import { listed } from '../../report/text.js'
import type { FindCall } from '../../types/find-call.js'
import { refuse } from '../../values/misuse.js'
import { normaliseText } from '../../values/rules.js'
import type { CheckContext } from '../check.js'
import { matcher } from '../define.js'
import { emptyText } from '../doubts/searches.js'
import { MANY, refuseStrayPromise, requireItems, requireString, SUBJECT } from '../operands.js'
import { haystackOf } from '../search.js'

export const topic = 'Strings and collections'

/** Finds a thing at or after the position `from`. `next` is where the search for the following thing begins. */
type Seek = (thing: unknown, from: number) => { at: number; next: number } | undefined

function seekerIn(subject: unknown, things: readonly unknown[], context: CheckContext): Seek {
  if (typeof subject === 'string') {
    for (const part of things) requireString(part, 'what is looked for in a string')
    const text = normaliseText(subject, context.rules)
    return (thing, from) => {
      const part = normaliseText(thing as string, context.rules)
      const at = text.indexOf(part, from)
      return at === -1 ? undefined : { at, next: at + part.length }
    }
  }
  const sequence = requireItems(subject, SUBJECT, context)
  refuseStrayPromise(things, () => sequence.all())
  return (thing, from) => {
    const sought = context.prepare(thing)
    for (let at = from; sequence.reaches(at); at++) {
      if (context.equality.equals(context.prepare(sequence.items[at]), sought)) return { at, next: at + 1 }
    }
    return undefined
  }
}

function refuseLoneList(things: readonly unknown[]): void {
  if (things.length === 1 && Array.isArray(things[0]))
    refuse('one array is one item, and has no order to check', { fix: 'Spread it: inOrder(...list).' })
}

export type InOrderCall<S, F> = FindCall<S, F>

/**
 * These items or substrings come in this order, with anything between them.
 * @subject Positional
 * @example
 * expect(['open', 'read', 'close']).to.contain.inOrder('open', 'close')
 */
export const inOrder = matcher({
  words: ['inOrder'],
  says: (words, shown) => `${words.replace(/ ?in order$/, '')} ${listed(shown)} in that order`,
  unwrapsSubject: true,
  arity: MANY,
  compares: true,
  takes: 'a string or a collection, with the substrings or items to look for',
  validate: refuseLoneList,
  doubts: () => [emptyText],
  check(subject, things, context) {
    refuseLoneList(things)
    const seek = seekerIn(subject, things, context)
    const places: number[] = []
    for (let from = 0; places.length < things.length;) {
      const found = seek(things[places.length], from)
      if (!found) break
      places.push(found.at)
      from = found.next
    }
    const pass = places.length === things.length
    const explainGap = (): string[] => {
      const [thing, previous] = [things[places.length], things[places.length - 1]]
      const early = seek(thing, 0)
      if (!early)
        return [
          `${show(thing)} is not there`,
          ...haystackOf(subject, [thing], { asEntries: false }, context).explainMissing(thing),
        ]
      return [
        `${show(thing)} is at position ${early.at}, but not after ${show(previous)}, which is at ${places.at(-1)}`,
      ]
    }
    const explain = () => ({
      reasons: pass ? [`they are at the positions ${showList(places)}`] : explainGap(),
      expected: `these in this order: ${showList(things, wideWidth())}`,
      opposite: `a value without these in this order: ${showList(things, wideWidth())}`,
      evidence: { value: subject, near: places.at(-1) },
    })
    return { pass, explain }
  },
})
