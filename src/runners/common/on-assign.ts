/**
 * Calls `listener` with each value that is assigned to `holder[field]`. Adapters use it to follow a runner's own state.
 */
export function onAssign<T extends object, K extends keyof T>(
  holder: T,
  field: K,
  listener: (next: T[K]) => void,
): void {
  let value = holder[field]
  Object.defineProperty(holder, field, {
    configurable: true,
    enumerable: true,
    get: () => value,
    set(next: T[K]) {
      value = next
      listener(next)
    },
  })
}
