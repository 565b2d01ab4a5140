// What the recorder in a test file writes down for the command. Each run of a test file has one record.

/** The file that holds a record, as a line of JSON. A later line takes the place of an earlier one. */
export const RECORD_NAME = 'record.jsonl'

/** A test that has made this many assertions in a row, all at known sites, is in a loop, and is followed no further. */
export const MAX_REPEATS = 1000

export interface TestRecord {
  /** The titles of the test's `describe` blocks, outermost first, and then its own. */
  readonly titles: readonly string[]
  /** False if the test failed, was skipped or filtered out, or is expected to fail. */
  readonly hasPassed: boolean
  readonly hasFailed: boolean
  /** Whether the test repeated its assertions so often that the recorder stopped following it. */
  readonly wasCut: boolean
}

/** What happened at one call in the user's source. */
export interface SiteRecord {
  readonly file: string
  /** Both count from 1. */
  readonly line: number
  readonly column: number
  /** How often an assertion began here. */
  readonly runs: number
  /** How often a matcher failed here. */
  readonly failures: number
  readonly sightings: readonly Sighting[]
}

/** What one rule has seen in a check that passed, in a test that passed. */
export interface Sighting {
  readonly rule: string
  /** The matcher or chain word that was called. */
  readonly word: string
  /** What the rule's `watch` gave. */
  readonly seen: string
  readonly count: number
}

export interface FileRecord {
  readonly file: string
  /** `loaded` is written at set-up, `begun` at the first test, and `ended` with all the rest. */
  readonly stage: 'loaded' | 'begun' | 'ended'
  /** The file's text before its tests ran. */
  readonly text?: string | undefined
  /** Why the file cannot be audited. */
  readonly fault?: string
  readonly tests?: readonly TestRecord[]
  readonly sites?: readonly SiteRecord[]
  /** How many assertions began, including those of the tests that were cut. */
  readonly assertions?: number
  /** Whether the global `expect` is the runner's. A set-up file may have put chai's there, which is not watched. */
  readonly watchesGlobal?: boolean
}
