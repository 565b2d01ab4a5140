// The parts of a report that are drawn with the runner's own helpers: the diff, and the colours.
import { loadPackage } from '../../base/node.js'
import { settings } from '../../base/settings.js'
import { current } from '../../runner-api/adapter.js'
import type { Colours, Differ, MatcherContext } from '../../runner-api/expect.js'
import { Runner } from '../../runner-api/runner.js'
import { inColour } from '../report/colour.js'
import type { Difference } from '../report/diff-sides.js'
import type { Report } from '../report/report.js'
import { withoutColour } from '../report/text.js'

/** The diff as text without colour, or `undefined` if `differ` finds no difference. */
export function plainDiff(differ: Differ | undefined, { actual, expected }: Difference): string | undefined {
  const text = withoutColour(differ?.(expected, actual, { expand: true }) ?? '')
  // A text with no changed line is only the differ's remark that it sees no difference.
  return text && /^[-+] /m.test(text) ? text.replace(/\n+$/, '').replace('Received\n\n', 'Received\n') : undefined
}

/** The runner's diff. Jest's differ stands in for a runner that has none. */
export function diffText(runner: Runner, difference: Difference): string | undefined {
  return plainDiff(runner.context.utils?.diff ?? loadPackage<{ diff: Differ }>('jest-matcher-utils')?.diff, difference)
}

/** How much a reader has to take in: the changed lines, and the runs of them. */
function clutterIn(diff: string): number {
  const marks = withoutColour(diff)
    .split('\n')
    .map((line) => /^[-+](?= )/.exec(line)?.[0])
  return marks.filter(Boolean).length + marks.filter((mark, at) => mark && mark !== marks[at - 1]).length
}

/**
 * Vitest diffs two texts letter by letter. So it can mark a line that both sides have as removed and added, or shuffle removed and
 * added lines that only share some letters. If its diff by lines is plainer than the one that it has `drawn`, this returns that.
 */
export function clearerDiff({ context }: Runner, drawn: string, { actual, expected }: Difference): string {
  const byLines = context.utils?.diff?.(expected, actual, { expand: false })
  return byLines && clutterIn(byLines) < clutterIn(drawn) ? byLines : drawn
}

/**
 * Offers the adapter a coloured version of a message. The error's own message stays plain, since a test may catch and
 * read it. The adapter uses the coloured version only once the test has failed with that error.
 */
export function offerColour(text: string, reports: readonly Report[], { utils }: MatcherContext): void {
  if (!current.adapter?.noteColour || settings.colors || (utils?.RECEIVED_COLOR?.('?') ?? '?') === '?') return
  const colours = utils as Colours
  const palette = {
    expected: colours.EXPECTED_COLOR,
    received: colours.RECEIVED_COLOR,
    changed: colours.INVERTED_COLOR,
    unchanged: colours.DIM_COLOR,
    title: colours.BOLD_WEIGHT,
  }
  current.adapter.noteColour(text, () => inColour(text, reports, palette))
}
