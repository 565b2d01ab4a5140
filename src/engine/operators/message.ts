// Custom failure messages. `msg('…')` returns a token that can be told apart from an ordinary string argument.
import { sharedRegister } from '../../base/shared-state.js'
import type { Message } from '../types/message.js'

const messages = sharedRegister<string>('messages')

export function msg(text: string): Message {
  const message = {}
  messages.set(message, requireText(text))
  return message as Message
}

export function requireText(message: unknown): string {
  if (typeof message !== 'string') throw new TypeError(`A custom message must be a string, not ${typeof message}.`)
  return message
}

/** The text of the custom message, if the last argument was made by `msg`. */
export function messageIn(args: readonly unknown[]): string | undefined {
  const last = args[args.length - 1]
  return typeof last === 'object' ? messages.get(last) : undefined
}
