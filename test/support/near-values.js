// Pairs of values that are equal, or differ only a little: in a class, an `undefined` field, a hole, or one leaf.
import fc from 'fast-check'
import { Box } from './classes.js'

export class Dto {}
class Entity {}
class Items extends Array {}

const leaf = fc.constantFrom(0, 1, 2, -0, NaN, 'a', 'b', 'ab', '', null, undefined, true, false, 1n)
export const key = fc.constantFrom('a', 'b', 'a.b', 'length')
const rarely = fc.integer({ min: 0, max: 4 }).map((n) => n === 0)

function recordOf(entries, Class, hasUndefined) {
  const record = Object.assign(Class ? new Class() : {}, Object.fromEntries(entries))
  return hasUndefined ? Object.assign(record, { note: undefined }) : record
}

function listOf(items, isSubclass, hasHoles) {
  const list = isSubclass ? Items.from(items) : [...items]
  if (hasHoles) for (const [at, item] of items.entries()) if (item === undefined) delete list[at]
  return list
}

const twice = (arbitrary) => fc.tuple(arbitrary, arbitrary)
const sides = (make) => [make(0), make(1)]
const recordStyle = fc.tuple(fc.constantFrom(undefined, undefined, undefined, Dto, Entity), rarely)

export const { pair: nearPair } = fc.letrec((tie) => {
  const parts = fc.array(tie('pair'), { maxLength: 2 })
  const fields = fc.array(fc.tuple(key, tie('pair')), { maxLength: 2 })
  const entriesOn = (all, side) => all.map(([name, pair]) => [name, pair[side]])
  return {
    pair: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.tuple(leaf, leaf, rarely).map(([one, other, differs]) => [one, differs ? other : one]),
      {
        weight: 3,
        arbitrary: fc
          .tuple(fields, twice(recordStyle))
          .map(([all, styles]) => sides((side) => recordOf(entriesOn(all, side), ...styles[side]))),
      },
      {
        weight: 2,
        arbitrary: fc.tuple(parts, twice(fc.tuple(rarely, fc.boolean()))).map(([all, styles]) =>
          sides((side) =>
            listOf(
              all.map((pair) => pair[side]),
              ...styles[side],
            ),
          ),
        ),
      },
      fc.oneof(
        parts.map((all) => sides((side) => new Set(all.map((pair) => pair[side])))),
        fields.map((all) => sides((side) => new Map(entriesOn(all, side)))),
        twice(fc.integer({ min: 0, max: 1 })).map((times) => times.map((time) => new Date(time))),
      ),
    ),
  }
})

export const anyValue = nearPair.map(([value]) => value)

/** An instance with hidden state, and a plain object with nearly the same fields. */
export const hiddenStatePair = nearPair.map(([one, other]) => [Object.assign(new Box(1), { a: one }), { a: other }])

const error = fc
  .tuple(fc.constantFrom(Error, RangeError), rarely, rarely, rarely)
  .map(([Class, isOther, hasCause, hasCode]) =>
    Object.assign(new Class(isOther ? 'b' : 'a', hasCause ? { cause: 1 } : {}), hasCode ? { code: 1 } : {}),
  )

/** Errors that mostly have one message, and may differ in their class, cause or fields. They are alone, or inside a value. */
export const errorPair = fc
  .tuple(
    twice(error),
    fc.constantFrom(
      (one) => one,
      (one) => ({ a: one }),
      (one) => [one],
    ),
  )
  .map(([errors, hold]) => errors.map(hold))
