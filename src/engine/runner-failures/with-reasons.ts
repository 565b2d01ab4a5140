// Explains a failure of one of the runner's own matchers. The runner has printed the values already, so we speak only to add a
// fact.
import { settings } from '../../base/settings.js'
import type { FailedRun } from '../../runner-api/matcher-run.js'
import { render } from '../report/render.js'
import { withoutColour } from '../report/text.js'
import { Comparison } from './comparison.js'
import { explainContains } from './contains.js'
import type { Finding } from './finding.js'
import { explainMock } from './mocks.js'
import { explainProperty } from './property.js'

const MAX_REASONS = 3
const LIMITS = { maxLines: 14, maxLength: 1500 }

/**
 * Whether a reader has to search the runner's text for the difference: the text is long, its diff has left out so many
 * lines that the way to the difference is gone, or the two values print alike.
 */
function needsSearching(printed: string): boolean {
  const firstShownLine = Number(/^ *@@ -(\d+)/m.exec(printed)?.[1] ?? 0)
  if (/have no visual difference|serializes to the same string/.test(printed)) return true
  return printed.length > 1200 || printed.split('\n').length > 40 || firstShownLine > 15
}

function findingsOf(run: FailedRun, printed: string): Iterable<Finding> {
  const { name, subject, args, negated, history } = run
  const matcher = name === 'toStrictEqual' || name === 'toMatchObject' ? name : 'toEqual'
  const comparison = new Comparison(run, matcher, printed)
  if (name.endsWith('With')) return history ? explainMock(run, history, comparison) : []
  if (name.startsWith('toContain')) return explainContains(run, comparison)
  if (negated) return []
  if (name === 'toHaveProperty') return explainProperty(run, comparison)
  return name === 'toBe' ? comparison.identity(subject, args[0]) : comparison.differences(subject, args[0], '')
}

/** The first few findings that are worth saying. Hints come first, but only the first findings are searched for them. */
function reasonsAmong(findings: Iterable<Finding>, isLong: boolean): string[] {
  const found: Finding[] = []
  for (const finding of findings) if (found.push(finding) >= 4 * MAX_REASONS) break
  const worthSaying = [...found.filter(({ isHint }) => isHint), ...found.filter(({ isHint }) => isLong && !isHint)]
  const reasons = worthSaying.slice(0, MAX_REASONS).map(({ text }) => text)
  return isLong && worthSaying.length > MAX_REASONS ? [...reasons, '… and more differences'] : reasons
}

/**
 * The runner's `message` with a section of Reasons, or as it is if we have nothing to add. `diff` is what the runner prints
 * below the message. This throws if reading the values throws, or takes too long.
 */
export function withReasons(run: FailedRun, message: string, diff: string): string {
  const printed = withoutColour(`${message}\n${diff}`)
  const isLong = needsSearching(printed)
  const reasons = reasonsAmong(findingsOf(run, printed), isLong)
  if (reasons.length === 0) return message
  const limits = {
    maxLines: Math.min(LIMITS.maxLines, settings.maxLines),
    maxLength: Math.min(LIMITS.maxLength, settings.maxLength),
  }
  const section = render({ headline: '', reasons }, undefined, limits)
  // A reader of a long message sees its first paragraph first.
  const firstBreak = isLong ? message.indexOf('\n\n') : -1
  const at = firstBreak === -1 ? message.trimEnd().length : firstBreak
  return message.slice(0, at) + section + message.slice(at)
}
