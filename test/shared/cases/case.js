/** One case: a subject and arguments. `after` puts words before the operator, and `andThen` words behind it. */
export function on(subject, ...args) {
  return {
    subject,
    args,
    after(lead) {
      return { ...this, lead }
    },
    andThen(tail) {
      return { ...this, tail }
    },
  }
}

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

export const [YES, NO, MISUSE] = ['match', 'mismatch', 'misuse']

export const range = (length, make = (n) => n) => Array.from({ length }, (_, n) => make(n))

export const nested = (depth, wrap = (inner) => ({ a: inner }), core = 0) =>
  range(depth).reduce((inner) => wrap(inner), core)

export const throwing = (value) => () => {
  throw value
}
