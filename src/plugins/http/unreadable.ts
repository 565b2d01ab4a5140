/** Thrown when we know why a body cannot be read. The message is a whole reason, which begins with "the body". */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly fix?: string,
  ) {
    super(message)
  }
}
