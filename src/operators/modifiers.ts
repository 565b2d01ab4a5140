import type { PathHint } from '../types/paths.js'
import type { Chain } from '../types/words.generated.js'
import { refuse } from '../values/misuse.js'
import type { Modifiers } from './context.js'
import { readExcluded } from './exclusion.js'
import { requireTolerance } from './operands.js'

/** A word that changes how the next operator compares. Each operator lists those that it can use. */
export interface Modifier {
  readonly word: keyof Modifiers
  /** For a modifier that is called: checks its arguments, and gives its value. */
  readonly read?: (args: readonly unknown[]) => unknown
  /** What it is called with, for when the call is missing. */
  readonly takes?: string
  /** It came after the first release, so a plugin may have its word, and then outranks it. */
  readonly givesWay?: boolean
}

/**
 * Strings that differ only in letter case count as equal.
 * @example
 * expect('Hello').to.ignoringCase.equal('HELLO')
 */
export const ignoringCase: Modifier = { word: 'ignoringCase' }

/**
 * Strings are compared with all their whitespace taken out.
 * @example
 * expect('a = 1;\n').to.ignoringWhitespace.equal('a=1;')
 */
export const ignoringWhitespace: Modifier = { word: 'ignoringWhitespace' }

/**
 * Lists are compared in any order, at every depth.
 * @example
 * expect({ ids: [2, 1] }).to.ignoringOrder.equal({ ids: [1, 2] })
 */
export const ignoringOrder: Modifier = { word: 'ignoringOrder' }

export type ApproximatelyCall<S, B, F> = (delta: number) => Chain<S, B, F>

/**
 * Numbers count as equal when they are at most `delta` apart, at every depth.
 * @example
 * expect({ x: 0.1 + 0.2 }).to.approximately(1e-9).equal({ x: 0.3 })
 */
export const approximately: Modifier = {
  word: 'approximately',
  takes: 'a tolerance',
  read: (args) =>
    args.length === 1
      ? requireTolerance(args[0])
      : refuse('`approximately` takes one tolerance', { fix: 'For one number, use `closeTo`.' }),
}

type Excludable<S> = PathHint<S extends Iterable<infer Item> ? Item : S> | (string & {})

export type ExcludingCall<S, B, F> = (first: Excludable<S>, ...more: Excludable<S>[]) => Chain<S, B, F>

/**
 * These paths are left out on both sides. Each begins at what is compared: the subject, an item, or an argument of a
 * call. `*` stands for any one key and `**` for any depth. A path that matches nothing on either side is misuse.
 * @example
 * expect({ id: 7, lines: [{ at: 1, qty: 2 }] }).to.excluding('id', 'lines[*].at').equal({ id: 0, lines: [{ at: 0, qty: 2 }] })
 */
export const excluding: Modifier = { word: 'excluding', takes: 'paths', read: readExcluded, givesWay: true }

/**
 * The narrow reading, which is chai's: values are compared by `===`, unless `deep` follows. A length is a `length`, or
 * the `size` of a Map or a Set. Keys are those of a Map or a Set, or else the enumerable ones. An object contains only
 * properties, and a Map only values. A class is tested by `instanceof`, and implements only what its prototype has. A
 * type name is the one that `Object.prototype.toString` gives. It has nothing to do with strict mode.
 * @example
 * expect([Math]).to.strictly.contain(Math).and.not.strictly.equal([Math])
 */
export const strictly: Modifier = { word: 'strictly', givesWay: true }

/**
 * Inherited properties do not count.
 * @example
 * expect({ id: 1 }).to.have.own.property('id')
 */
export const own: Modifier = { word: 'own' }

/**
 * The members must also be in the given order.
 * @example
 * expect(new Set([1, 2])).to.have.ordered.members([1, 2])
 */
export const ordered: Modifier = { word: 'ordered' }
