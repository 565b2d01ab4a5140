import fc from 'fast-check'

export const SEED = 20_261_220

/** `npm test` makes a tenth of a property's runs. `npm run test:slow` sets LONG_RUNS, and makes them all. */
export const seeded = (runs = 400) => ({ seed: SEED, numRuns: process.env.LONG_RUNS ? runs : Math.ceil(runs / 10) })

const tiny = fc.oneof(
  fc.integer({ min: 0, max: 2 }),
  fc.constantFrom('a', 'b', '', null, undefined, true, NaN, -0, 1n, 1.5),
)

/** Values from a small world, so that two of them are often equal or nearly so. */
export const { value: smallValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    tiny,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { noNullPrototype: true }),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 2 }).map((entries) => new Map(entries)),
    fc.integer({ min: 0, max: 1 }).map((time) => new Date(time)),
    fc.uint8Array({ max: 1, maxLength: 2 }),
    fc.constantFrom('a', 'b').map((source) => new RegExp(source)),
    fc.sparseArray(tiny, { maxLength: 3 }),
  ),
}))

/** A deep copy in this realm, with Sets and Maps turned round. */
export function mirrored(value) {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(mirrored)
  if (value instanceof Set) return new Set([...value].map(mirrored).reverse())
  if (value instanceof Map) return new Map([...value].map((entry) => entry.map(mirrored)).reverse())
  if (value instanceof Date || value instanceof RegExp || value instanceof Uint8Array)
    return new value.constructor(value)
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, item]) => [key, mirrored(item)])
      .reverse(),
  )
}
