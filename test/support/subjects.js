// Subjects that many tests use.
export function* generate(...items) {
  yield* items
}

export function* naturals() {
  for (let n = 0; ; n++) yield n
}

export const day = (text) => new Date(`${text}T00:00:00Z`)
export const promise = () => Promise.resolve(1)

export class Point {
  constructor(x = 0) {
    this.x = x
  }

  get double() {
    return this.x * 2
  }

  move() {}

  static origin() {}
}

export class Pixel extends Point {}

export const range = (length, make = (n) => n) => Array.from({ length }, (_, n) => make(n))

export const nested = (depth, wrap = (inner) => ({ a: inner }), core = 0) =>
  range(depth).reduce((inner) => wrap(inner), core)

export const throwing = (value) => () => {
  throw value
}

export const coded = () => Object.assign(new RangeError('too far'), { code: 'E1' })

export const letters = (count, value) => Object.fromEntries(range(count, (n) => [`key${n}`, value]))
