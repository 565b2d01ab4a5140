// Changes the text of an error that a runner's matcher threw.
import { isObject } from '../values/basics.js'

/** Rewrites the error's message, in its stack too. */
export function reword(thrown: unknown, change: (message: string) => string): void {
  if (!isObject(thrown)) return
  const { stack, message } = thrown
  if (typeof message !== 'string') return
  const changed = change(message)
  Reflect.set(thrown, 'message', changed)
  if (typeof stack === 'string' && message !== '')
    Reflect.set(
      thrown,
      'stack',
      stack.replace(message, () => changed),
    )
}

/** Puts the user's custom message, if there is one, above the runner's. */
export function withMessage(thrown: unknown, custom: unknown): void {
  if (typeof custom === 'string' && custom !== '') reword(thrown, (message) => `${custom}\n\n${message}`)
}
