// What a runner hands to its matchers, and what we take from it.
import { withoutColour } from '../engine/operators/inner-assertions.js'
import { inColour } from '../engine/report/colour.js'
import type { Report } from '../engine/report/report.js'
import { settings } from '../base/settings.js'
import { state } from '../base/shared-state.js'
import type { Difference } from '../engine/report/diff-sides.js'
import { NO_TESTERS, ownTesters, type Tester } from '../engine/values/scope.js'

export type Differ = (expected: unknown, actual: unknown, options: object) => string | null | undefined

type Colours = Record<
  'EXPECTED_COLOR' | 'RECEIVED_COLOR' | 'INVERTED_COLOR' | 'DIM_COLOR' | 'BOLD_WEIGHT',
  (text: string) => string
>

export interface MatcherContext {
  readonly isNot?: boolean
  readonly promise?: string
  /** After `resolves` or `rejects`: the error that Jest has made in advance, and will throw. */
  readonly error?: Error
  readonly customTesters?: readonly Tester[]
  readonly utils?: { readonly diff?: Differ } & Partial<Colours>
}

/** Our own equality has no need of the testers that we give the runner, and is fastest with none. */
export function usersTesters(testers: readonly Tester[] = NO_TESTERS): readonly Tester[] {
  if (testers.length === 0 || (testers.length === 1 && ownTesters.has(testers[0]))) return NO_TESTERS
  return testers.filter((tester) => !ownTesters.has(tester))
}

export function plainDiff(differ: Differ | undefined, { actual, expected }: Difference): string | undefined {
  const text = withoutColour(differ?.(expected, actual, { expand: true }) ?? '')
  // Anything else is the differ's remark that it sees no difference.
  return text && /^[-+] /m.test(text) ? text.replace(/\n+$/, '').replace('Received\n\n', 'Received\n') : undefined
}

/** A message stays plain for a test that catches it. The adapter may put this in its place once the test has failed with it. */
export function offerColour(text: string, reports: readonly Report[], { utils }: MatcherContext): void {
  if (!state.adapter?.noteColour || settings.colors || (utils?.RECEIVED_COLOR?.('?') ?? '?') === '?') return
  const colours = utils as Colours
  const palette = {
    expected: colours.EXPECTED_COLOR,
    received: colours.RECEIVED_COLOR,
    changed: colours.INVERTED_COLOR,
    unchanged: colours.DIM_COLOR,
    title: colours.BOLD_WEIGHT,
  }
  state.adapter.noteColour(text, () => inColour(text, reports, palette))
}
