/** Thrown when a body cannot be read for a known reason. The message goes into the report as it is. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly fix?: string,
  ) {
    super(message)
  }
}
