export interface PollOptions {
  /** How long to go on trying, in milliseconds. By default 1,000. */
  readonly timeout?: number
  /** How long to wait between two tries, in milliseconds. By default 50. */
  readonly interval?: number
  /** Shown in the report, under `Message`. */
  readonly message?: string
}
