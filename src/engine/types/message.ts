declare const MESSAGE: unique symbol

/** A custom message, made by `msg`. */
export interface Message {
  readonly [MESSAGE]: string
}
