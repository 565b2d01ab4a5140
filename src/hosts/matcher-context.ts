// What a runner hands to its matchers, and what we take from it.
import { withoutColour } from '../operators/inner-assertions.js'
import type { Difference } from '../report/diff-sides.js'
import { NO_TESTERS, ownTesters, type Tester } from '../values/scope.js'

export type Differ = (expected: unknown, actual: unknown, options: object) => string | null | undefined

export interface MatcherContext {
  readonly isNot?: boolean
  readonly promise?: string
  /** After `resolves` or `rejects`: the error that Jest has made in advance, and will throw. */
  readonly error?: Error
  readonly customTesters?: readonly Tester[]
  readonly utils?: { readonly diff?: Differ }
}

/** Our own equality has no need of the testers that we give the runner, and is fastest with none. */
export function usersTesters(testers: readonly Tester[] = NO_TESTERS): readonly Tester[] {
  if (testers.length === 0 || (testers.length === 1 && ownTesters.has(testers[0]))) return NO_TESTERS
  return testers.filter((tester) => !ownTesters.has(tester))
}

export function plainDiff(differ: Differ | undefined, { actual, expected }: Difference): string | undefined {
  const text = withoutColour(differ?.(expected, actual, { expand: false, contextLines: 5 }) ?? '')
  // Anything else is the differ's remark that it sees no difference.
  return text && /^[-+] /m.test(text) ? text.replace(/\n+$/, '') : undefined
}
