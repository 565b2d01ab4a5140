export interface PollOptions {
  /** How long to keep trying, in milliseconds. The default is 1,000. */
  readonly timeout?: number
  /** How long to wait between two tries, in milliseconds. The default is 50. */
  readonly interval?: number
  /** A message that the report shows under `Message`. */
  readonly message?: string
}
