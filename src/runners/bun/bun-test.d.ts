// The names that our types take from `bun:test`. Bun's own declarations would add Bun's globals to all of our source, so only
// the consumer project for Bun compiles against them.
declare module 'bun:test' {
  export interface Matchers<T = unknown> {
    toBe(expected: T): void
  }
  export interface Expect {
    (): Matchers<undefined>
  }
}
