// The host of last resort, for `node --test` and plain scripts.
import type { MatcherState } from '@vitest/expect'
import { locationIn } from '../engine/call-sites/stack.js'
import type { Host } from './host.js'
import { clip, escape } from '../engine/report/text.js'
import { loadPackage, sourceLines } from '../base/node.js'
import { settings } from '../base/settings.js'
import { NO_TESTERS } from '../engine/values/scope.js'
import { type Differ, plainDiff } from './matcher-context.js'

const LINES_AROUND = 2
const MAX_PLACES = 10

function codeAround(file: string, line: number): string[] {
  const first = Math.max(1, line - LINES_AROUND)
  const lines = sourceLines(file)?.slice(first - 1, line + LINES_AROUND) ?? []
  const width = String(line + LINES_AROUND).length
  return lines.map((text, offset) => {
    const number = first + offset
    const code = escape(clip(text.replaceAll('\t', '  '), 160))
    return `  ${number === line ? '>' : ' '} ${String(number).padStart(width)} | ${code}`.trimEnd()
  })
}

function showPlace(frame: string): string[] {
  const location = locationIn(frame)
  if (!location) return []
  const [, file, line] = /^(.*):(\d+):\d+$/.exec(location)!
  const label = /^\s*at (failure \d+) /.exec(frame)?.[1]
  return [`  ${label ? `${label}: ` : ''}${location}`, ...(settings.showCode ? codeAround(file!, Number(line)) : [])]
}

type Helpers = Partial<MatcherState> & Partial<MatcherState['utils']>
let context: Partial<MatcherState> | undefined

/** Jest's own helpers, from the packages that Jest has them in. */
function loadContext(): Partial<MatcherState> | undefined {
  const [printing, comparing] = ['jest-matcher-utils', '@jest/expect-utils'].map(loadPackage<Helpers>)
  if (!printing || !comparing) return undefined
  const { equals, iterableEquality, subsetEquality } = comparing
  const utils = { ...printing, iterableEquality, subsetEquality } as MatcherState['utils']
  return { equals, utils, customTesters: [], suppressedErrors: [], dontThrow() {} }
}

export const standaloneHost: Host = {
  drawsDiff: false,
  wantsPromise: false,
  testers: () => NO_TESTERS,
  countAssertion() {},
  matcherContext: () => (context ??= loadContext()),
  adopt() {},
  diff: (difference) => plainDiff(loadPackage<{ diff: Differ }>('jest-matcher-utils')?.diff, difference),
  where(frames) {
    const all = frames.split('\n')
    const failures = all.filter((frame) => /^\s*at failure \d+ /.test(frame))
    const lines = (failures.length > 0 ? failures.slice(0, MAX_PLACES) : all.slice(0, 1)).flatMap(showPlace)
    return lines.length > 0 ? ['Where', ...lines].join('\n') : undefined
  },
}
