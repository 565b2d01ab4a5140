interface PairsWithFirst<T> {
  /** Most first keys occur in one pair only, so one second key is stored inline and `others` is rarely needed. */
  readonly second: unknown
  value: T | undefined
  others?: Map<unknown, T>
}

/** A map whose keys are pairs, compared by identity. */
export class PairMap<T> {
  private readonly byFirst = new Map<unknown, PairsWithFirst<T>>()

  get(first: unknown, second: unknown): T | undefined {
    const known = this.byFirst.get(first)
    return known && (Object.is(known.second, second) ? known.value : known.others?.get(second))
  }

  set(first: unknown, second: unknown, value: T): T {
    const known = this.byFirst.get(first)
    if (!known) this.byFirst.set(first, { second, value })
    else if (Object.is(known.second, second)) known.value = value
    else (known.others ??= new Map()).set(second, value)
    return value
  }

  delete(first: unknown, second: unknown): void {
    const known = this.byFirst.get(first)
    if (known && Object.is(known.second, second)) known.value = undefined
    else known?.others?.delete(second)
  }
}
