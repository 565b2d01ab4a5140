/** A name in a runner's code that we rely on, and that the runner has not promised. The consumer tests rename each in turn. */
export interface PrivateName {
  /** Finds the name in the runner's code. The name is the first group that matches. */
  readonly pattern: RegExp
  /** The packages whose code has the name. */
  readonly packages: readonly string[]
  /** The runner's first major version that has the name, if some supported version lacks it. */
  readonly since?: number
  /** What happens if the name is gone. */
  readonly without: string
}
